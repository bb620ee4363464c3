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
import org.waypost.citation.Doi;
import org.waypost.registry.record.ArticleDetails;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.ElementValue;
import org.waypost.registry.record.LanguageCodes;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.ObjectLocation;
import org.waypost.text.Text;

/**
 * Collects and validates the values of one record as it is read. An invalid value gets a remark and
 * is left out.
 */
public final class DraftRecord {
  private static final int LONGEST_RECORD = 1_000_000;
  public static final int LONGEST_DETAIL = 500;
  private static final int MOST_CATEGORIES = 100;
  private static final Pattern DASH = Pattern.compile(" ?[-–—~～]+ ?");

  private final int line;
  private final List<ElementValue> values = new ArrayList<>();
  private final List<BatchValue> addresses = new ArrayList<>();
  private final List<BatchValue> files = new ArrayList<>();
  private final Set<String> categories = new LinkedHashSet<>();
  private final Map<ImportField, String> details = new EnumMap<>(ImportField.class);
  private final List<ImportRemark> remarks = new ArrayList<>();
  private int lastCreator = -1;
  private int length;

  public DraftRecord(int line) {
    this.line = line;
  }

  public void add(ImportField field, String text) {
    add(field, BatchValue.of(field, Text.clean(text), line, ""));
  }

  /** Adds a value whose text has already been through {@link Text#clean}. */
  public void add(ImportField field, BatchValue cell) {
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
    String text = ValueChecks.checked(field, cell, this);
    if (text.isEmpty()) {
      return;
    }
    DublinCoreElement element = field.element();
    if (element != null) {
      if (element == DublinCoreElement.CREATOR) {
        lastCreator = values.size();
      }
      values.add(ElementValue.of(element, text, LanguageCodes.tag(cell.attribute("lang"))));
      return;
    }
    switch (field) {
      case RESOLUTION -> addresses.add(cell.with(text));
      case FULL_TEXT_URL ->
          addresses.add(
              new BatchValue(
                  cell.name(),
                  text,
                  cell.line(),
                  Map.of("kind", "digital", "format", cell.attribute("format"))));
      case FILE -> files.add(cell);
      case AFFILIATION, ORCID -> describeCreator(field, cell.with(text));
      default -> detail(field, cell.with(text));
    }
  }

  private void detail(ImportField field, BatchValue cell) {
    if (cell.text().length() > LONGEST_DETAIL || categories.size() > MOST_CATEGORIES) {
      error(
          cell,
          "the limits are "
              + LONGEST_DETAIL
              + " characters here, and "
              + MOST_CATEGORIES
              + " categories");
    } else if (field == ImportField.CATEGORY) {
      categories.add(cell.text());
    } else if (field == ImportField.PAGES) {
      String[] ends = DASH.split(cell.text(), 2);
      details.putIfAbsent(ImportField.START_PAGE, ends[0]);
      if (ends.length > 1) {
        details.putIfAbsent(ImportField.END_PAGE, ends[1]);
      }
    } else if (field == ImportField.ISSN && details.containsKey(field)) {
      if (!cell.text().equals(get(field))) {
        detail(ImportField.EISSN, cell);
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

  private void describeCreator(ImportField field, BatchValue cell) {
    if (lastCreator < 0) {
      error(cell, "it must follow the creator whom it belongs to");
      return;
    }
    ElementValue old = values.get(lastCreator);
    values.set(
        lastCreator,
        new ElementValue(
            old.element(),
            old.text(),
            old.language(),
            field == ImportField.ORCID
                ? old.affiliations()
                : Stream.concat(old.affiliations().stream(), Stream.of(cell.text())).toList(),
            field == ImportField.ORCID ? cell.text() : old.orcid()));
  }

  void error(BatchValue cell, String message) {
    remarks.add(new ImportRemark(true, "", 0, cell.line(), cell.name(), message));
  }

  void error(ImportField field, String message) {
    error(BatchValue.of(field, "", line, ""), message);
  }

  void warn(BatchValue cell, String message) {
    remarks.add(new ImportRemark(false, "", 0, cell.line(), cell.name(), message));
  }

  void warn(ImportField field, String message) {
    warn(BatchValue.of(field, "", line, ""), message);
  }

  /**
   * Reports an error if the title is missing, or if a published record has no address and no file.
   */
  public void requireWhole(Metadata metadata) {
    if (metadata.title().isEmpty()) {
      error(ImportField.TITLE, "the record has none");
    }
    if (metadata.locations().isEmpty() && metadata.files().isEmpty() && !metadata.forthcoming()) {
      error(
          ImportField.RESOLUTION,
          "the record has no address and no file, which only a forthcoming one may lack");
    }
  }

  public List<ImportRemark> remarks() {
    return remarks;
  }

  public boolean hasErrors() {
    return remarks.stream().anyMatch(ImportRemark::error);
  }

  boolean statesKind() {
    return details.containsKey(ImportField.KIND)
        || addresses.stream().anyMatch(cell -> !cell.attribute("kind").isEmpty());
  }

  List<BatchValue> files() {
    return files;
  }

  /** The value of a field that does not repeat, or the empty string. */
  public String get(ImportField field) {
    return details.getOrDefault(field, "");
  }

  /**
   * Builds the metadata. The {@code kind} applies to addresses for which the record states none.
   */
  public Metadata metadata(ObjectLocation.@Nullable Kind kind) {
    boolean inJournal =
        Stream.of(ImportField.JOURNAL, ImportField.ISSN, ImportField.EISSN)
            .anyMatch(details::containsKey);
    ArticleDetails article =
        inJournal
            ? new ArticleDetails(
                get(ImportField.JOURNAL),
                get(ImportField.ISSN),
                get(ImportField.EISSN),
                get(ImportField.VOLUME),
                get(ImportField.ISSUE),
                get(ImportField.START_PAGE),
                get(ImportField.END_PAGE),
                false)
            : null;
    List<ElementValue> all = new ArrayList<>(values);
    String place =
        inJournal
            ? ""
            : Stream.of(
                    ImportField.VOLUME,
                    ImportField.ISSUE,
                    ImportField.START_PAGE,
                    ImportField.END_PAGE)
                .filter(details::containsKey)
                .map(field -> field.key() + " " + get(field))
                .collect(Collectors.joining(", "));
    // Dublin Core has no element for the volume or pages of a book, so they go into dc:source.
    if (!place.isEmpty()) {
      all.add(ElementValue.of(DublinCoreElement.SOURCE, place, ""));
    }
    all.sort(Comparator.comparing(ElementValue::element));
    String doi =
        details.containsKey(ImportField.DOI)
            ? get(ImportField.DOI)
            : values.stream()
                .filter(value -> value.element() == DublinCoreElement.IDENTIFIER)
                .map(value -> Doi.whole(value.text()))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    Map<String, ObjectLocation> locations = new LinkedHashMap<>();
    for (BatchValue address : addresses) {
      ObjectLocation.Kind stated =
          LocationKinds.named(
              address.attribute("kind").isEmpty()
                  ? get(ImportField.KIND)
                  : address.attribute("kind"));
      if (stated == null) {
        stated = kind != null ? kind : LocationKinds.inferred(address.text(), values, inJournal);
      }
      locations.putIfAbsent(
          address.text(),
          new ObjectLocation(
              address.text(), stated, Text.excerpt(Text.clean(address.attribute("format")))));
    }
    return new Metadata(
        List.copyOf(all),
        article,
        doi,
        get(ImportField.RECORD_ID),
        List.copyOf(locations.values()),
        List.of(),
        List.copyOf(categories),
        get(ImportField.FORTHCOMING).equals("yes"),
        !get(ImportField.EXPORT).equals("no"));
  }
}
