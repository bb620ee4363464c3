package org.waypost.openurl;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.FindingCode;
import org.waypost.net.FetchException;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.xml.XmlException;
import org.waypost.xml.XmlParser;

/** Extracts the ContextObjects of a request, whether they come inline, by value or by reference. */
final class TransportReader {
  /**
   * What a request carries.
   *
   * @param pairs the key/value pairs, with their values still encoded
   * @param xmlObjects the decoded pairs of each XML ContextObject
   */
  record Contents(List<KeyValue> pairs, List<List<KeyValue>> xmlObjects) {}

  private final List<KeyValue> pairs = new ArrayList<>();
  private final List<List<KeyValue>> xmlObjects = new ArrayList<>();
  private final FindingCollector findings;

  TransportReader(FindingCollector findings) {
    this.findings = findings;
  }

  /** Reads the query, and fetches the ContextObject that it refers to, if it refers to one. */
  Contents read(String query, @Nullable Charset charset, ByReference references, long received)
      throws OpenUrlException {
    for (KeyValue pair : split(query)) {
      if (pair.key().equals("url_ctx_val")) {
        contextObjects(ValueDecoder.bytes(pair.value()), charset);
      } else if (pair.key().equals("url_ctx_ref") && !pair.value().isEmpty()) {
        try {
          contextObjects(
              references.fetch(ValueDecoder.unwrap(pair.value()).strip(), received, true), null);
        } catch (FetchException e) {
          throw new OpenUrlException(OpenUrlException.Code.BY_REFERENCE, e.reason());
        }
      } else {
        pairs.add(pair);
      }
    }
    return new Contents(pairs, xmlObjects);
  }

  private void contextObjects(byte[] document, @Nullable Charset charset) throws OpenUrlException {
    if (XmlParser.begins(document)) {
      try {
        xmlObjects.addAll(XmlContextObjects.in(XmlParser.parse(document, charset)));
      } catch (XmlException e) {
        throw new OpenUrlException(OpenUrlException.Code.BAD_XML, e.reason());
      }
    } else {
      String query = PercentEncoding.escapeHighBytes(document).strip();
      if (!query.equals("null")) pairs.addAll(split(query));
    }
  }

  private List<KeyValue> split(String query) {
    return QuerySplitter.split(unwrapWhole(query), findings);
  }

  /** Some link builders encode the whole query, separators and all. */
  private String unwrapWhole(String query) {
    int equals = query.indexOf('=');
    if ((equals >= 0 && equals < query.length() - 1) || !Text.lower(query).contains("%3d")) {
      return query;
    }
    findings.note("query", FindingCode.DOUBLE_ENCODING);
    return ValueDecoder.unwrap(Text.stripEnd(query, "="));
  }
}
