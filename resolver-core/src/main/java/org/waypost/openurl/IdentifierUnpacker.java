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

/** Fills the gaps of a citation with what its identifiers spell out. */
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
    Citation spelt = identifier == null ? null : parser.apply(identifier);
    if (spelt == null
        || differs(Tag.VOLUME, spelt, citation)
        || differs(Tag.SPAGE, spelt, citation)) {
      return;
    }
    Citation before = citation.build();
    spelt.tags().forEach(citation::fill);
    if (citation.date() == null) citation.date(spelt.date());
    if (!citation.hasIssn()) spelt.issns().forEach(citation::issn);
    if (!citation.hasIsbn()) spelt.isbns().forEach(citation::isbn);
    if (!citation.build().equals(before)) findings.note(tag.key(), FindingCode.IDENTIFIER_UNPACKED);
  }

  /** Half of one work and half of another would find neither. */
  private static boolean differs(Tag tag, Citation spelt, Citation.Builder citation) {
    String sent = citation.get(tag);
    return sent != null && spelt.has(tag) && !sent.equalsIgnoreCase(spelt.get(tag));
  }
}
