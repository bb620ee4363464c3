package org.waypost.web.api;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Tag;
import org.waypost.resolve.Resolution;
import org.waypost.target.Level;
import org.waypost.xml.XmlWriter;

/** The citation as SFX dumps it: a Perl hash, in which a key with "@" holds an array. */
final class SfxPerlData {
  private final XmlWriter xml = new XmlWriter().open("perldata").open("hash");

  private SfxPerlData() {}

  static String of(Resolution resolution) {
    SfxPerlData data = new SfxPerlData();
    data.citation(resolution.trusted());
    data.array(
        "rfr_id", Stream.ofNullable(resolution.context().referrer()).map(sid -> "info:sid/" + sid));
    data.item("sfx.sid", resolution.context().referrer());
    // Nothing is stored under it, but clients need one.
    data.item(
        "sfx.request_id", Integer.toUnsignedString(resolution.citation().toString().hashCode()));
    data.item(
        "sfx.has_full_text",
        resolution.services().stream().anyMatch(service -> service.type().claimsFulltext())
            ? "yes"
            : null);
    return data.xml.finish();
  }

  private void citation(Citation citation) {
    Level level = Level.wanted(citation, null);
    boolean book = level == Level.BOOK || level == Level.CHAPTER;
    item("rft.genre", citation.genre().key());
    item("rft.object_type", book ? "BOOK" : "JOURNAL");
    item(book ? "rft.btitle" : "rft.jtitle", citation.get(Tag.TITLE));
    citation
        .tags()
        .forEach(
            (tag, value) -> {
              if (tag == Tag.AULAST || tag == Tag.AUFIRST || tag == Tag.STITLE) {
                array("rft." + tag.key(), Stream.of(value));
              } else {
                item("rft." + tag.key(), value);
              }
            });
    if (citation.date() != null) {
      item("rft.date", citation.date());
      item("rft.year", citation.date().year());
    }
    item("rft.issn", citation.issns().isEmpty() ? null : citation.issns().get(0));
    item("rft.isbn", citation.isbns().isEmpty() ? null : citation.isbns().get(0));
    array("rft.au", citation.authors().stream());
    array(
        "rft_id",
        Stream.of(Tag.DOI, Tag.PMID, Tag.OCLCNUM, Tag.LCCN, Tag.BIBCODE, Tag.HDL)
            .filter(citation::has)
            .map(tag -> "info:" + tag.key() + "/" + citation.get(tag)));
  }

  private void item(String key, @Nullable Object value) {
    if (value != null) xml.open("item", "key", key).text(value).close();
  }

  private void array(String key, Stream<String> stream) {
    List<String> values = stream.toList();
    if (values.isEmpty()) return;
    xml.open("item", "key", "@" + key).open("array");
    for (int i = 0; i < values.size(); i++) item(Integer.toString(i), values.get(i));
    xml.close().close();
  }
}
