package org.waypost.openurl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.FindingCode;
import org.waypost.citation.Genre;
import org.waypost.citation.Tag;
import org.waypost.text.Text;

/**
 * Reads the referent's key/value pairs into a citation. The first value of a key wins, except that
 * authors, ISSNs and ISBNs accumulate.
 */
final class CitationReader {
  private final ReferentFormat format;
  private final FindingCollector findings;
  private final Citation.Builder citation = Citation.builder();
  private final List<String> authors = new ArrayList<>();

  /** Keys that are not tags, and can be interpreted only after all the pairs have been read. */
  private final Map<String, String> pending = new HashMap<>();

  CitationReader(ReferentFormat format, FindingCollector findings) {
    this.format = format;
    this.findings = findings;
  }

  Citation read(List<KeyValue> pairs) {
    for (KeyValue pair : pairs) read(pair.key(), pair.value());
    String genreWord = pending.getOrDefault("genre", pending.get("type"));
    Genre sent = genreWord == null ? null : GenreReader.named(genreWord, findings);
    titles(sent);
    citation.date(
        CitationDates.read(
            pending.get("date"),
            pending.get("year"),
            pending.get("month"),
            pending.get("day"),
            findings));
    AuthorRepairs.read(authors, citation, findings);
    PageRepairs.repair(citation, findings);
    VolumeRepairs.repair(citation, findings);
    IdentifierUnpacker.unpack(citation, findings);
    Genre genre = GenreReader.decide(sent, container(), citation, findings);
    if (genre == Genre.JOURNAL || genre == Genre.UNKNOWN) {
      CitationDates.dropRun(pending.get("date"), citation, findings);
    }
    return citation.genre(genre).build();
  }

  private void read(String key, String value) {
    switch (key) {
      case "id", "identifier" -> IdentifierReader.read(key, null, value, citation, findings);
      case "issn",
          "eissn",
          "lissn",
          "issnl",
          "pissn",
          "isbn",
          "eisbn",
          "pisbn",
          "isbn_10",
          "isbn_13" ->
          IdentifierReader.standardNumbers(key, value, citation, findings);
      case "au", "author", "creator" -> authors.add(value);
      case "publisher" -> read("pub", value);
      case "genre", "type", "jtitle", "btitle", "date", "year", "month", "day" ->
          noteRepeat(key, pending.putIfAbsent(key, value), value);
      default -> tag(requireNonNull(Tag.named(key), key), value);
    }
  }

  private void tag(Tag tag, String value) {
    if (tag.isIdentifier()) {
      findings.note(tag.key(), FindingCode.IDENTIFIER_AS_KEY);
      IdentifierReader.read(tag.key(), tag, value, citation, findings);
    } else {
      noteRepeat(tag.key(), citation.get(tag), value);
      citation.fill(tag, value);
    }
  }

  private void noteRepeat(String key, @Nullable String first, String next) {
    if (first != null && !first.equalsIgnoreCase(next)) {
      findings.note(key, FindingCode.REPEATED_KEY, next);
    }
  }

  private void titles(@Nullable Genre sent) {
    String jtitle = pending.get("jtitle");
    String btitle = pending.get("btitle");
    boolean ofBook =
        sent == Genre.BOOK
            || sent == Genre.BOOKITEM
            || (sent != Genre.ARTICLE && sent != Genre.JOURNAL && format == ReferentFormat.BOOK);
    String title = btitle != null && (ofBook || jtitle == null) ? btitle : jtitle;
    if (title != null) citation.set(Tag.TITLE, title);
    citation.fill(Tag.TITLE, citation.get(Tag.STITLE));
    for (Tag tag : List.of(Tag.TITLE, Tag.STITLE, Tag.ATITLE, Tag.PUB, Tag.PLACE)) {
      String value = citation.get(tag);
      String bare = value == null ? "" : Text.stripEnd(value, " /:;,=");
      if (value != null && bare.length() < value.length()) {
        findings.note(tag.key(), FindingCode.CATALOGUE_PUNCTUATION);
        citation.set(tag, bare);
      }
    }
  }

  /** The format that the request declares, or else the one that its title key implies. */
  private ReferentFormat container() {
    if (format != ReferentFormat.NONE) return format;
    if (pending.containsKey("jtitle")) return ReferentFormat.JOURNAL;
    return pending.containsKey("btitle") ? ReferentFormat.BOOK : ReferentFormat.NONE;
  }
}
