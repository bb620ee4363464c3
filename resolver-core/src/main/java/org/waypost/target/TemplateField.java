package org.waypost.target;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Isbn;
import org.waypost.citation.Issn;
import org.waypost.citation.Numbering;
import org.waypost.citation.PartialDate;
import org.waypost.citation.Tag;
import org.waypost.holdings.Column;
import org.waypost.holdings.Holding;
import org.waypost.openurl.OpenUrlWriter;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;

/** Reads one named value for a template; null or empty where it is not known. */
interface TemplateField {
  @Nullable String of(LinkInputs source);

  /** Fields that hold a finished query, and so are not encoded again. */
  Set<String> QUERIES = Set.of("openurl", "openurl01");

  /** The field of this name, or null if the name can only be a setting. */
  static @Nullable TemplateField named(String name) {
    TemplateField derived = derived(name);
    if (derived != null) return derived;
    Tag tag = Tag.named(name);
    if (tag != null) return source -> source.citation().get(tag);
    Column column = Column.named(name);
    return column == null ? null : ofRow(row -> row.get(column));
  }

  /**
   * The fields that are computed. Identifiers come from the holdings row first, since a platform
   * knows a title by those in its own list.
   */
  private static @Nullable TemplateField derived(String name) {
    return switch (name) {
      case "issn" ->
          either(ofRow(row -> first(row.issns())), source -> first(source.citation().issns()));
      case "eissn" ->
          either(
              ofRow(row -> Objects.toString(row.onlineIssn(), "")),
              source -> source.citation().get(Tag.EISSN));
      case "isbn" -> source -> Objects.toString(isbn(source), "");
      case "isbn10" ->
          source -> {
            Isbn isbn = isbn(source);
            return isbn == null || !isbn.hasValidCheckDigit() ? null : isbn.isbn10();
          };
      case "title" -> either(source -> source.citation().get(Tag.TITLE), ofRow(Holding::title));
      case "title_url" -> ofRow(row -> requireNonNullElse(row.url(), ""));
      case "title_host" -> ofRow(row -> WebAddress.host(requireNonNullElse(row.url(), "")));
      case "volume" -> source -> inFigures(source.citation().get(Tag.VOLUME));
      case "genre" -> source -> source.citation().genre().key();
      case "date" -> ofDate(PartialDate::toString);
      case "year" -> ofDate(date -> Integer.toString(date.year()));
      case "month" -> ofDate(date -> date.month() == 0 ? "" : Integer.toString(date.month()));
      case "day" -> ofDate(date -> date.day() == 0 ? "" : Integer.toString(date.day()));
      case "sid" -> LinkInputs::referrer;
      case "openurl" -> source -> OpenUrlWriter.version10(withFewAuthors(source.citation()));
      case "openurl01" -> source -> OpenUrlWriter.version01(withFewAuthors(source.citation()));
      default -> null;
    };
  }

  /** A physics paper's thousand authors would make a link that no server takes. */
  private static Citation withFewAuthors(Citation citation) {
    return citation.withAtMostAuthors(10);
  }

  private static @Nullable Isbn isbn(LinkInputs source) {
    List<Isbn> isbns =
        source.row() != null && !source.row().isbns().isEmpty()
            ? source.row().isbns()
            : source.citation().isbns();
    return isbns.isEmpty() ? null : isbns.get(0);
  }

  /** Sites number their volumes in figures, even where the cover has XLIII. */
  private static @Nullable String inFigures(@Nullable String volume) {
    Numbering roman =
        volume == null || Text.isDigit(volume.charAt(0)) || !Numbering.isRoman(volume)
            ? null
            : Numbering.parse(volume);
    return roman == null ? volume : Integer.toString(roman.first());
  }

  private static String first(List<Issn> issns) {
    return issns.isEmpty() ? "" : issns.get(0).toString();
  }

  private static TemplateField ofRow(Function<Holding, String> read) {
    return source -> source.row() == null ? null : read.apply(source.row());
  }

  private static TemplateField ofDate(Function<PartialDate, String> read) {
    return source -> {
      PartialDate date = source.citation().date();
      return date == null ? null : read.apply(date);
    };
  }

  /** The first field's value if it has one, else the second's. */
  static TemplateField either(TemplateField first, TemplateField second) {
    return source -> {
      String value = first.of(source);
      return value == null || value.isEmpty() ? second.of(source) : value;
    };
  }
}
