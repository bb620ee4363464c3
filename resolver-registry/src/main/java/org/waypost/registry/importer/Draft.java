package org.waypost.registry.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.Article;
import org.waypost.registry.record.Element;
import org.waypost.registry.record.LanguageCodes;
import org.waypost.registry.record.Location;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.Value;
import org.waypost.text.Text;

/** One record as it is read. A value that is wrong is remarked on and left out. */
public final class Draft {
  private static final int LONGEST_RECORD = 1_000_000;
  public static final int LONGEST_DETAIL = 500;
  private static final int MOST_CATEGORIES = 100;
  private static final Pattern DASH = Pattern.compile(" ?[-–—~～]+ ?");

  private final int line;
  private final List<Value> values = new ArrayList<>();
  private final List<Cell> addresses = new ArrayList<>();
  private final List<Cell> files = new ArrayList<>();
  private final Set<String> categories = new LinkedHashSet<>();
  private final Map<Field, String> details = new EnumMap<>(Field.class);
  private final List<Remark> remarks = new ArrayList<>();
  private int lastCreator = -1;
  private int length;

  public Draft(int line) {
    this.line = line;
  }

  public void add(Field field, String text) {
    add(field, Cell.of(field, Text.clean(text), line, ""));
  }

  /** The cell's text must be clean already. */
  public void add(Field field, Cell cell) {
    if (cell.text().isEmpty() || length > LONGEST_RECORD) {
      return;
    }
    length += cell.text().length() + 10;
    if (length > LONGEST_RECORD) {
      error(
          cell,
          "the record is longer than the limit of a million characters; put long text in a file");
      return;
    }
    String text = Checks.checked(field, cell, this);
    if (text.isEmpty()) {
      return;
    }
    Element element = field.element();
    if (element != null) {
      if (element == Element.CREATOR) {
        lastCreator = values.size();
      }
      values.add(Value.of(element, text, LanguageCodes.tag(cell.attribute("lang"))));
      return;
    }
    switch (field) {
      case RESOLUTION -> addresses.add(cell.with(text));
      case FULL_TEXT_URL ->
          addresses.add(
              new Cell(
                  cell.name(),
                  text,
                  cell.line(),
                  Map.of("kind", "digital", "format", cell.attribute("format"))));
      case FILE -> files.add(cell);
      case AFFILIATION, ORCID -> describeCreator(field, cell.with(text));
      default -> detail(field, cell.with(text));
    }
  }

  private void detail(Field field, Cell cell) {
    if (cell.text().length() > LONGEST_DETAIL || categories.size() > MOST_CATEGORIES) {
      error(
          cell,
          "the limits are "
              + LONGEST_DETAIL
              + " characters here, and "
              + MOST_CATEGORIES
              + " categories");
    } else if (field == Field.CATEGORY) {
      categories.add(cell.text());
    } else if (field == Field.PAGES) {
      String[] ends = DASH.split(cell.text(), 2);
      details.putIfAbsent(Field.START_PAGE, ends[0]);
      if (ends.length > 1) {
        details.putIfAbsent(Field.END_PAGE, ends[1]);
      }
    } else if (field == Field.ISSN && details.containsKey(field)) {
      if (!cell.text().equals(get(field))) {
        detail(Field.EISSN, cell);
      }
    } else {
      String earlier = details.putIfAbsent(field, cell.text());
      if (earlier != null && !earlier.equals(cell.text())) {
        error(
            cell,
            "there is both '"
                + Text.excerpt(earlier)
                + "' and '"
                + Text.excerpt(cell.text())
                + "'; keep one");
      }
    }
  }

  private void describeCreator(Field field, Cell cell) {
    if (lastCreator < 0) {
      error(cell, "it must follow the creator whom it belongs to");
      return;
    }
    Value old = values.get(lastCreator);
    values.set(
        lastCreator,
        new Value(
            old.element(),
            old.text(),
            old.language(),
            field == Field.ORCID
                ? old.affiliations()
                : Stream.concat(old.affiliations().stream(), Stream.of(cell.text())).toList(),
            field == Field.ORCID ? cell.text() : old.orcid()));
  }

  void error(Cell cell, String message) {
    remarks.add(new Remark(true, "", 0, cell.line(), cell.name(), message));
  }

  void error(Field field, String message) {
    error(Cell.of(field, "", line, ""), message);
  }

  void warn(Cell cell, String message) {
    remarks.add(new Remark(false, "", 0, cell.line(), cell.name(), message));
  }

  void warn(Field field, String message) {
    warn(Cell.of(field, "", line, ""), message);
  }

  /** Remarks on what no record may lack. */
  public void requireWhole(Metadata metadata) {
    if (metadata.title().isEmpty()) {
      error(Field.TITLE, "the record has none");
    }
    if (metadata.locations().isEmpty() && metadata.files().isEmpty() && !metadata.forthcoming()) {
      error(
          Field.RESOLUTION,
          "the record has no address and no file, which only a forthcoming one may lack");
    }
  }

  public List<Remark> remarks() {
    return remarks;
  }

  public boolean hasErrors() {
    return remarks.stream().anyMatch(Remark::error);
  }

  boolean statesKind() {
    return details.containsKey(Field.KIND)
        || addresses.stream().anyMatch(cell -> !cell.attribute("kind").isEmpty());
  }

  List<Cell> files() {
    return files;
  }

  /** A field that has one value at most; empty if it has none. */
  public String get(Field field) {
    return details.getOrDefault(field, "");
  }

  /** With {@code kind} for the addresses of which the record itself does not state one. */
  public Metadata metadata(Location.@Nullable Kind kind) {
    boolean inJournal =
        Stream.of(Field.JOURNAL, Field.ISSN, Field.EISSN).anyMatch(details::containsKey);
    Article article =
        inJournal
            ? new Article(
                get(Field.JOURNAL),
                get(Field.ISSN),
                get(Field.EISSN),
                get(Field.VOLUME),
                get(Field.ISSUE),
                get(Field.START_PAGE),
                get(Field.END_PAGE),
                false)
            : null;
    List<Value> all = new ArrayList<>(values);
    String place =
        inJournal
            ? ""
            : Stream.of(Field.VOLUME, Field.ISSUE, Field.START_PAGE, Field.END_PAGE)
                .filter(details::containsKey)
                .map(field -> field.key() + " " + get(field))
                .collect(Collectors.joining(", "));
    // A volume of a book, say, which has no place of its own in Dublin Core.
    if (!place.isEmpty()) {
      all.add(Value.of(Element.SOURCE, place, ""));
    }
    all.sort(Comparator.comparing(Value::element));
    String doi =
        details.containsKey(Field.DOI)
            ? get(Field.DOI)
            : values.stream()
                .filter(value -> value.element() == Element.IDENTIFIER)
                .map(value -> Checks.doiIn(value.text()))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    Map<String, Location> locations = new LinkedHashMap<>();
    for (Cell address : addresses) {
      Location.Kind stated =
          Kinds.named(
              address.attribute("kind").isEmpty() ? get(Field.KIND) : address.attribute("kind"));
      if (stated == null) {
        stated = kind != null ? kind : Kinds.inferred(address.text(), values, inJournal);
      }
      locations.putIfAbsent(
          address.text(),
          new Location(
              address.text(), stated, Text.excerpt(Text.clean(address.attribute("format")))));
    }
    return new Metadata(
        List.copyOf(all),
        article,
        doi,
        get(Field.RECORD_ID),
        List.copyOf(locations.values()),
        List.of(),
        List.copyOf(categories),
        get(Field.FORTHCOMING).equals("yes"),
        !get(Field.EXPORT).equals("no"));
  }
}
