package org.waypost.openurl;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Bibcode;
import org.waypost.citation.Citation;
import org.waypost.citation.Doi;
import org.waypost.citation.Issn;
import org.waypost.text.Text;

/**
 * Recognises what a reader has pasted: an identifier in any usual form, or another library's
 * OpenURL.
 */
public final class PastedCitation {
  private static final Pattern OPENURL =
      Pattern.compile(
          "(?i)(?:^|[?&;])(?:rft[._]\\w+|url_ctx_\\w+|genre|e?issn|isbn|a?title|doi|pmid|id(?==(?:doi|pmid|oai|bibcode)))=");

  private PastedCitation() {}

  /**
   * The OpenURL query for the text, or null if it is none of those things.
   *
   * @param held whether the library has a journal; eight bare digits are otherwise a PMID
   */
  public static @Nullable String toQuery(String text, Predicate<Issn> held) {
    String inner =
        text.contains("url=http") && text.indexOf('&') < 0 ? ValueDecoder.unwrap(text) : text;
    // The sfx and svc keys were meant for the other resolver, so they are dropped.
    if (OPENURL.matcher(inner).find()) {
      return withoutAddress(inner)
          .replaceFirst("#\\w*$", "")
          .replaceAll("(^|&)(amp;)?(sfx|svc)[._][^&]*", "");
    }
    Issn issn = Issn.parse(text);
    if (Text.isDigits(text) && text.length() <= 9 && (issn == null || !held.test(issn))) {
      return "id=pmid:" + text;
    }
    String doi = Doi.findIn(text);
    CitationFields fields =
        new CitationFields()
            .with(
                "id",
                doi != null
                    ? doi
                    : text.replaceFirst("(?i)^(isbn)-1[03]", "$1")
                        .replaceFirst("^(http[^?#]*)[?#].*", "$1")
                        .replace("arxiv.org/html/", "arxiv.org/abs/"));
    if (text.matches("[0-9Xx -]{8,17}")) {
      fields = new CitationFields().with(issn != null ? "issn" : "isbn", text);
    }
    if (Bibcode.parse(text) != null) fields = new CitationFields().with("bibcode", text);
    Citation citation = fields.toCitation();
    return citation.namesSomething() && citation.otherIdentifiers().isEmpty()
        ? OpenUrlWriter.version01(citation)
        : null;
  }

  /** The query of a whole address, also of one that is wrapped in a proxy's. */
  public static String withoutAddress(String text) {
    String query = text.replaceFirst("(?i)^(https?://[^?]*|[^?=&]*)\\?", "");
    return query.matches("(?is)q?url=https?://[^?]*\\?.*")
        ? query.substring(query.indexOf('?') + 1)
        : query;
  }
}
