package org.waypost.openurl;

import java.util.List;
import java.util.stream.Stream;
import org.waypost.citation.Finding;
import org.waypost.citation.FindingCode;
import org.waypost.net.FetchException;
import org.waypost.net.FetchFailure;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Phrase;
import org.waypost.xml.XmlElement;
import org.waypost.xml.XmlException;
import org.waypost.xml.XmlParser;

/** Fetches the metadata that {@code rft_ref} points to, and adds it to a ContextObject's pairs. */
record ReferencedMetadata(ByReference references, long received) {

  /** The object's own pairs come first, and so win. A failure is noted as {@code not-fetched}. */
  List<KeyValue> added(List<KeyValue> own, FindingCollector findings) {
    String url = null;
    for (KeyValue pair : own) {
      if (url == null && pair.key().equals("rft_ref")) url = pair.value();
    }
    if (url == null) return own;
    boolean essential =
        own.stream().noneMatch(pair -> OpenUrlKeys.referentName(pair.key()) != null);
    Phrase failure = FetchFailure.NO_DESCRIPTION.reason();
    try {
      List<KeyValue> fetched = pairs(references.fetch(url, received, essential), findings);
      if (!fetched.isEmpty()) return Stream.concat(own.stream(), fetched.stream()).toList();
    } catch (FetchException e) {
      failure = e.reason();
    } catch (XmlException e) {
      failure = e.reason();
    }
    findings.add(Finding.of(FindingCode.NOT_FETCHED, failure).on("rft_ref"));
    return own;
  }

  private static List<KeyValue> pairs(byte[] document, FindingCollector findings)
      throws XmlException {
    List<KeyValue> pairs;
    if (XmlParser.begins(document)) {
      XmlElement root = XmlParser.parse(document, null);
      // An HTML answer is probably a sign-in page, whose title is not that of the cited work.
      pairs = root.name().equalsIgnoreCase("html") ? List.of() : XmlContextObjects.metadata(root);
    } else {
      List<KeyValue> raw =
          QuerySplitter.split(
              PercentEncoding.escapeHighBytes(document).strip(), new FindingCollector());
      ValueDecoder decoder = ValueDecoder.of(raw, null, findings);
      pairs =
          raw.stream()
              .map(
                  pair ->
                      new KeyValue(
                          pair.key().startsWith("rft") ? pair.key() : "rft." + pair.key(),
                          decoder.decode(pair.key(), pair.value())))
              .toList();
    }
    return ValueRepairs.repairAll(
        pairs.stream()
            .filter(
                pair ->
                    pair.key().equals("rft_val_fmt")
                        || OpenUrlKeys.referentName(pair.key()) != null)
            .toList(),
        findings);
  }
}
