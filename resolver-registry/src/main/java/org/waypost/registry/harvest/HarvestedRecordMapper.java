package org.waypost.registry.harvest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Doi;
import org.waypost.citation.Issn;
import org.waypost.citation.PartialDate;
import org.waypost.registry.importer.DraftRecord;
import org.waypost.registry.importer.FieldMapping;
import org.waypost.registry.importer.ImportField;
import org.waypost.registry.importer.XmlRecordReader;
import org.waypost.registry.record.ArticleDetails;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.ElementValue;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.ObjectLocation.Kind;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;

/**
 * Converts a harvested record to the registry's metadata, with its journal, volume and pages if
 * they can be parsed.
 */
final class HarvestedRecordMapper {
  private static final Pattern ISSN =
      Pattern.compile(
          "(?i)(?:^|issn[: /]*)([0-9]{4}-[0-9]{3}[0-9x]|(?<=issn[: /]{1,2})[0-9]{7}[0-9x])(?=$|[ .,;)])");
  private static final String OWN_DOI = "info:eu-repo/semantics/altIdentifier/doi/";

  private final Metadata read;
  private final FullTextLocator locator;

  private HarvestedRecordMapper(Metadata read, FullTextLocator locator) {
    this.read = read;
    this.locator = locator;
  }

  /**
   * Converts a record from the repository at {@code url}. An invalid value is left out, and the
   * record is kept.
   */
  static Metadata of(OaiReply.Entry entry, String url) {
    String format = entry.metadata().name();
    DraftRecord draft = XmlRecordReader.read(entry.metadata(), FieldMapping.STANDARD);
    if (draft.metadata(Kind.DESCRIPTION).title().isEmpty()) {
      draft.add(ImportField.TITLE, entry.identifier());
    }
    Metadata read = draft.metadata(Kind.DESCRIPTION);
    return new HarvestedRecordMapper(read, new FullTextLocator(read, entry.identifier(), url))
        .completed(format.equals("mods") || format.equals("mets"));
  }

  private Metadata completed(boolean deposited) {
    List<ElementValue> values = new ArrayList<>(read.values());
    ArticleDetails article = read.article();
    String doi = read.doi();
    SourceCitationParser.Place ojs =
        first(read.texts(DublinCoreElement.SOURCE).stream(), SourceCitationParser::ojs);
    // Outside OJS, a source of the form "name; year" need not be a journal.
    if (ojs != null && !isPublisher() && (ojs.volume() + ojs.issue() + ojs.firstPage()).isEmpty()) {
      ojs = null;
    }
    SourceCitationParser.Place cited =
        first(
            read.texts(DublinCoreElement.IDENTIFIER).stream().flatMap(this::afterTitle),
            SourceCitationParser::withCommas);
    List<String> issns = issns();
    if (article == null) {
      SourceCitationParser.Place place =
          ojs != null
              ? ojs
              : cited != null
                  ? cited
                  : first(
                      read.texts(DublinCoreElement.SOURCE).stream(),
                      SourceCitationParser::withCommas);
      if (place == null && !issns.isEmpty()) {
        place = new SourceCitationParser.Place("", "", "", "", "", "");
      }
      if (place != null) article = article(place, issns, ojs == null || !isPublisher());
      // OJS dates a back issue by the day of its upload.
      PartialDate date = read.date();
      if (place != null
          && !place.year().isEmpty()
          && (date == null || date.year() != Integer.parseInt(place.year()))) {
        values.add(0, ElementValue.of(DublinCoreElement.DATE, place.year(), ""));
      }
    } else if (deposited) {
      article =
          new ArticleDetails(
              article.journal(),
              article.issn(),
              article.eissn(),
              article.volume(),
              article.issue(),
              article.firstPage(),
              article.lastPage(),
              true);
    }
    if (doi.isEmpty()) {
      // Any other DOI in dc:relation belongs to a file, another version or a cited work.
      doi =
          read.texts(DublinCoreElement.RELATION).stream()
              .filter(
                  text -> text.startsWith(OWN_DOI) || (cited != null && !WebAddress.isValid(text)))
              .map(text -> Doi.whole(text.replace(OWN_DOI, "")))
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse("");
    }
    return new Metadata(
        List.copyOf(values),
        article,
        doi,
        read.recordId(),
        locator.locations(doi),
        List.of(),
        List.of(),
        false,
        true);
  }

  /** OJS lists the online ISSN first. */
  private static ArticleDetails article(
      SourceCitationParser.Place place, List<String> issns, boolean deposited) {
    return new ArticleDetails(
        place.journal(),
        issns.isEmpty() ? "" : issns.get(Math.min(1, issns.size() - 1)),
        issns.size() > 1 ? issns.get(0) : "",
        place.volume(),
        place.issue(),
        place.firstPage(),
        place.lastPage(),
        deposited);
  }

  /** Whether the record is from the journal's own site, which has its other articles too. */
  private boolean isPublisher() {
    return read.texts(DublinCoreElement.IDENTIFIER).stream()
        .filter(WebAddress::isValid)
        .anyMatch(url -> FullTextLocator.OJS.matcher(url).find() || url.contains("/id/"));
  }

  /** The part of a full citation that follows the work's title. */
  private Stream<String> afterTitle(String citation) {
    String title = Text.stripEnd(read.title(), ".");
    int at = citation.indexOf(title);
    return at <= 0
        ? Stream.empty()
        : Stream.of(citation.substring(at + title.length()).replaceFirst("^[.?!\" ]+", ""));
  }

  private List<String> issns() {
    return Stream.of(
            DublinCoreElement.SOURCE, DublinCoreElement.IDENTIFIER, DublinCoreElement.RELATION)
        .flatMap(element -> read.texts(element).stream())
        .filter(text -> !WebAddress.isValid(text))
        .flatMap(text -> ISSN.matcher(text).results())
        .flatMap(found -> Stream.ofNullable(Issn.parse(found.group(1))))
        .filter(Issn::hasValidCheckDigit)
        .map(Issn::toString)
        .distinct()
        .toList();
  }

  private static SourceCitationParser.@Nullable Place first(
      Stream<String> texts, Function<String, SourceCitationParser.@Nullable Place> reader) {
    return texts.flatMap(text -> Stream.ofNullable(reader.apply(text))).findFirst().orElse(null);
  }
}
