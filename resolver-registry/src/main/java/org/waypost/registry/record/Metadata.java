package org.waypost.registry.record;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Isbn;
import org.waypost.citation.PartialDate;
import org.waypost.text.Text;

/**
 * The description of a work: its Dublin Core values, journal details, addresses and files.
 *
 * @param recordId the publisher's own number for it
 * @param categories each a path such as {@code History/Ming}
 * @param exportable whether it may be passed on to DOAJ
 */
public record Metadata(
    List<ElementValue> values,
    @Nullable ArticleDetails article,
    String doi,
    String recordId,
    List<ObjectLocation> locations,
    List<Attachment> files,
    List<String> categories,
    boolean forthcoming,
    boolean exportable) {
  private static final Pattern LABELLED_ISBN =
      Pattern.compile(
          "(?i)(?:urn:)?(?:isbn(?:-1[03])?[: ]*)?([0-9][0-9x -]{8,15}[0-9x])(?: ?[(（:].*)?");

  public List<ElementValue> all(DublinCoreElement element) {
    return values.stream().filter(value -> value.element() == element).toList();
  }

  public List<String> texts(DublinCoreElement element) {
    return values.stream()
        .filter(value -> value.element() == element)
        .map(ElementValue::text)
        .toList();
  }

  public String first(DublinCoreElement element) {
    for (ElementValue value : values) {
      if (value.element() == element) {
        return value.text();
      }
    }
    return "";
  }

  public String title() {
    return first(DublinCoreElement.TITLE);
  }

  /** The value in a reader's language, or else the first. */
  public String inLanguage(DublinCoreElement element, String language) {
    String wanted = Text.before(language, '-');
    return all(element).stream()
        .filter(value -> Text.before(value.language(), '-').equals(wanted))
        .map(ElementValue::text)
        .findFirst()
        .orElse(first(element));
  }

  /**
   * The date of publication. Dates with a time of day are tried last, since repositories list the
   * time of deposit first.
   */
  public @Nullable PartialDate date() {
    return texts(DublinCoreElement.DATE).stream()
        .sorted(Comparator.comparing(text -> text.contains(":")))
        .flatMap(text -> Stream.ofNullable(RecordDates.read(text)))
        .findFirst()
        .orElse(null);
  }

  /**
   * The ISBNs among the identifiers. A bare number with a wrong check digit is taken for a record
   * number.
   */
  public List<Isbn> isbns() {
    return texts(DublinCoreElement.IDENTIFIER).stream()
        .flatMap(text -> Stream.ofNullable(isbnIn(text)))
        .distinct()
        .toList();
  }

  public static @Nullable Isbn isbnIn(String identifier) {
    Matcher found = LABELLED_ISBN.matcher(identifier);
    Isbn isbn = found.matches() ? Isbn.parse(found.group(1)) : null;
    return isbn != null && (isbn.hasValidCheckDigit() || !Text.isDigits(identifier)) ? isbn : null;
  }

  public boolean hasFulltext() {
    return !files.isEmpty()
        || locations.stream().anyMatch(each -> each.kind() == ObjectLocation.Kind.DIGITAL);
  }

  public Metadata with(
      List<Attachment> newFiles,
      List<String> newCategories,
      boolean isForthcoming,
      boolean isExportable) {
    return new Metadata(
        values,
        article,
        doi,
        recordId,
        locations,
        newFiles,
        newCategories,
        isForthcoming,
        isExportable);
  }

  public Metadata withCategories(List<String> newCategories) {
    return with(files, newCategories, forthcoming, exportable);
  }

  public Metadata withArticle(ArticleDetails place) {
    return new Metadata(
        values, place, doi, recordId, locations, files, categories, forthcoming, exportable);
  }
}
