package org.waypost.openurl;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.ArxivId;
import org.waypost.citation.Bibcode;
import org.waypost.citation.Bici;
import org.waypost.citation.Citation;
import org.waypost.citation.FindingCode;
import org.waypost.citation.Sici;
import org.waypost.citation.Tag;

/**
 * Fills a citation's gaps from identifiers that encode its details, such as a SICI or a bibcode.
 */
final class IdentifierUnpacker {
  private IdentifierUnpacker() {}

  static void unpack(Citation.Builder citation, FindingCollector findings) {
    unpack(Tag.SICI, Sici::parse, citation, findings);
    unpack(Tag.DOI, Sici::parse, citation, findings);
    unpack(Tag.BICI, Bici::parse, citation, findings);
    unpack(Tag.BIBCODE, Bibcode::parse, citation, findings);
    if (!citation.has(Tag.ARXIV)) citation.set(Tag.ARXIV, ArxivId.within(citation.get(Tag.OAI)));
    if (!citation.has(Tag.ARXIV)) citation.set(Tag.ARXIV, ArxivId.within(citation.get(Tag.DOI)));
  }

  private static void unpack(
      Tag tag,
      Function<String, @Nullable Citation> parser,
      Citation.Builder citation,
      FindingCollector findings) {
    String identifier = citation.get(tag);
    Citation encoded = identifier == null ? null : parser.apply(identifier);
    if (encoded == null
        || differs(Tag.VOLUME, encoded, citation)
        || differs(Tag.SPAGE, encoded, citation)) {
      return;
    }
    Citation before = citation.build();
    encoded.tags().forEach(citation::fill);
    if (citation.date() == null) citation.date(encoded.date());
    if (!citation.hasIssn()) encoded.issns().forEach(citation::issn);
    if (!citation.hasIsbn()) encoded.isbns().forEach(citation::isbn);
    if (!citation.build().equals(before)) findings.note(tag.key(), FindingCode.IDENTIFIER_UNPACKED);
  }

  /**
   * Whether the identifier contradicts the citation. Mixing the fields of two works would find
   * neither.
   */
  private static boolean differs(Tag tag, Citation encoded, Citation.Builder citation) {
    String sent = citation.get(tag);
    return sent != null && encoded.has(tag) && !sent.equalsIgnoreCase(encoded.get(tag));
  }
}
