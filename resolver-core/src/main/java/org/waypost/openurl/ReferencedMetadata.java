package org.waypost.openurl;

import java.util.List;
import java.util.stream.Stream;
import org.waypost.citation.Finding;
import org.waypost.net.FetchException;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Phrase;
import org.waypost.xml.Xml;
import org.waypost.xml.XmlElement;
import org.waypost.xml.XmlException;

/** Adds to an object's pairs those of the description that its {@code rft_ref} points to. */
record ReferencedMetadata(ByReference references, long received) {

  /** The object's own pairs come first, and so win. A failure is noted as {@code not-fetched}. */
  List<Pair> added(List<Pair> own, Findings findings) {
    String url = null;
    for (Pair pair : own) {
      if (url == null && pair.key().equals("rft_ref")) url = pair.value();
    }
    if (url == null) return own;
    boolean essential = own.stream().noneMatch(pair -> Keys.referentName(pair.key()) != null);
    Phrase failure = Phrase.of("fetch.no-description");
    try {
      List<Pair> fetched = pairs(references.fetch(url, received, essential), findings);
      if (!fetched.isEmpty()) return Stream.concat(own.stream(), fetched.stream()).toList();
    } catch (FetchException e) {
      failure = e.reason();
    } catch (XmlException e) {
      failure = e.reason();
    }
    findings.add(new Finding("not-fetched", "rft_ref", Phrase.of("finding.not-fetched", failure)));
    return own;
  }

  private static List<Pair> pairs(byte[] document, Findings findings) throws XmlException {
    List<Pair> pairs;
    if (Xml.begins(document)) {
      XmlElement root = Xml.parse(document, null);
      // The title of a sign-in page is not the item's.
      pairs = root.name().equalsIgnoreCase("html") ? List.of() : XmlContextObjects.metadata(root);
    } else {
      List<Pair> raw =
          QuerySplitter.split(PercentEncoding.escapeHighBytes(document).strip(), new Findings());
      ValueDecoder decoder = ValueDecoder.of(raw, null, findings);
      pairs =
          raw.stream()
              .map(
                  pair ->
                      new Pair(
                          pair.key().startsWith("rft") ? pair.key() : "rft." + pair.key(),
                          decoder.decode(pair.key(), pair.value())))
              .toList();
    }
    return ValueRepairs.repairAll(
        pairs.stream()
            .filter(
                pair -> pair.key().equals("rft_val_fmt") || Keys.referentName(pair.key()) != null)
            .toList(),
        findings);
  }
}
