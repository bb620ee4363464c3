package org.waypost.openurl;

import java.util.ArrayList;
import java.util.List;
import org.waypost.text.Text;

/** Gets at the pairs of a request, whether they come inline or by value in {@code url_ctx_val}. */
final class Transport {
  private Transport() {}

  /** The pairs, their values still encoded. */
  static List<Pair> pairs(String query, Findings findings) throws OpenUrlException {
    List<Pair> outer = QuerySplitter.split(unwrapWhole(query, findings), findings);
    List<Pair> pairs = new ArrayList<>(outer.size());
    for (Pair pair : outer) {
      if (!pair.key().equals("url_ctx_val")) {
        pairs.add(pair);
        continue;
      }
      String value = ValueDecoder.unwrap(pair.value()).strip();
      if (value.startsWith("<")) throw new OpenUrlException("xml-unsupported");
      if (!value.equals("null")) {
        pairs.addAll(QuerySplitter.split(unwrapWhole(value, findings), findings));
      }
    }
    return pairs;
  }

  /** Some link builders encode the whole query, separators and all. */
  private static String unwrapWhole(String query, Findings findings) {
    int equals = query.indexOf('=');
    if ((equals >= 0 && equals < query.length() - 1) || !Text.lower(query).contains("%3d")) {
      return query;
    }
    findings.note("query", "double-encoding");
    return ValueDecoder.unwrap(Text.stripEnd(query, "="));
  }
}
