package org.waypost.openurl;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Bibcode;
import org.waypost.citation.Citation;
import org.waypost.citation.Issn;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;

/**
 * Tells what a reader has pasted: an identifier in any usual form, or another library's OpenURL.
 */
public final class Pasted {
  private static final Pattern OPENURL =
      Pattern.compile(
          "(?i)(?:^|[?&;])(?:rft[._]\\w+|url_ctx_\\w+|genre|e?issn|isbn|a?title|doi|pmid|id(?==(?:doi|pmid|oai|bibcode)))=");
  private static final Pattern DOI = Pattern.compile("\\b10\\.[0-9]{4,9}/\\S+");

  private Pasted() {}

  /**
   * The OpenURL query for the text, or null if it is none of those things.
   *
   * @param held whether the library has a journal; eight bare digits are otherwise a PMID
   */
  public static @Nullable String toQuery(String text, Predicate<Issn> held) {
    if (OPENURL.matcher(text).find()) return withoutAddress(text);
    Issn issn = Issn.parse(text);
    if (Text.isDigits(text) && text.length() <= 9 && (issn == null || !held.test(issn))) {
      return "id=pmid:" + text;
    }
    String doi = doiIn(text);
    Description description =
        new Description()
            .with(
                "id",
                doi != null
                    ? doi
                    : text.replaceFirst("(?i)^(isbn)-1[03]", "$1")
                        .replaceFirst("^(http[^?#]*)[?#].*", "$1"));
    if (text.matches("[0-9Xx -]{8,17}")) {
      description = new Description().with(issn != null ? "issn" : "isbn", text);
    }
    if (Bibcode.parse(text) != null) description = new Description().with("bibcode", text);
    Citation citation = description.toCitation();
    return citation.namesSomething() && citation.otherIdentifiers().isEmpty()
        ? OpenUrlWriter.version01(citation)
        : null;
  }

  /** The query of a whole address, also of one that is wrapped in a proxy's. */
  public static String withoutAddress(String text) {
    String query = text.replaceFirst("(?i)^(https?://[^?]*|[^?=&]*)\\?", "");
    return query.matches("(?is)url=https?://[^?]*\\?.*")
        ? query.substring(query.indexOf('?') + 1)
        : query;
  }

  /** In a reference or a publisher's address, less what follows it there. */
  private static @Nullable String doiIn(String text) {
    boolean address = WebAddress.isValid(text);
    Matcher doi =
        DOI.matcher(
            address
                ? new ValueDecoder(null, new Findings())
                    .decode("", text.replaceFirst("[?#].*", "").replace("+", "%2B"))
                : text);
    if (!doi.find()) return null;
    String found =
        Text.stripEnd(
            address
                ? doi.group().replaceFirst("(/(full|abstract|html|e?pdf|meta)|\\.pdf)$", "")
                : doi.group(),
            ".,;");
    return found.indexOf('(') < 0 ? Text.stripEnd(found, ")") : found;
  }
}
