package org.waypost.openurl;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Finding;
import org.waypost.text.Text;

/** Reads OpenURLs of either version. Safe to share between threads. */
public final class OpenUrlReader {
  public static final int MOST_OBJECTS = 100;

  private static final Set<String> STRICTLY_REFUSED = Set.of("tag-not-in-genre", "pid-without-sid");

  private final boolean strict;
  private final Sources sources;

  /** A tolerant reader that knows the shipped sources. */
  public OpenUrlReader() {
    this(false, Sources.shipped());
  }

  /** A strict reader refuses a request that breaks the genre table or has pid without sid. */
  public OpenUrlReader(boolean strict, Sources sources) {
    this.strict = strict;
    this.sources = sources;
  }

  /** Reads a query string as it was sent, still percent-encoded. */
  public OpenUrl read(String query) throws OpenUrlException {
    return read(query, null);
  }

  /** As {@link #read(String)}, with the charset that the transport declared, if any. */
  public OpenUrl read(String query, @Nullable Charset charset) throws OpenUrlException {
    Findings findings = new Findings();
    List<Pair> raw = Transport.pairs(query, findings);
    ValueDecoder decoder = ValueDecoder.of(raw, charset, findings);
    List<Pair> pairs = new ArrayList<>(raw.size());
    Map<String, String> options = new HashMap<>();
    Set<String> empty = new LinkedHashSet<>();
    boolean versionOne = false;
    for (Pair pair : raw) {
      String key = pair.key();
      String decoded = decoder.decode(key, pair.value());
      String value = ValueRepairs.repair(key, decoded, findings);
      versionOne = versionOne || Keys.isVersionOne(key);
      if (pair.equals(QuerySplitter.DOUBLE_AMPERSAND)) {
        pairs.add(pair);
      } else if (key.startsWith("sfx.")) {
        options.putIfAbsent(key, value);
      } else if (!value.isEmpty()) {
        pairs.add(new Pair(key, value));
      } else if (decoded.isBlank() && Keys.isKnown(key)) {
        empty.add(Keys.bare(key));
      }
    }
    if (!empty.isEmpty()) {
      findings.add(Finding.of("empty-value", Text.excerpt(String.join(", ", empty))));
    }

    List<List<Pair>> descriptions = ObjectSplitter.split(pairs, versionOne, strict, findings);
    if (descriptions.size() > MOST_OBJECTS) {
      throw new OpenUrlException("too-many-objects", MOST_OBJECTS);
    }
    List<ContextObject> objects = new ArrayList<>(descriptions.size());
    for (List<Pair> description : descriptions) {
      objects.add(new ContextReader(versionOne, sources, findings.copy()).read(description));
    }
    refuseIfUnfit(objects, pairs);
    return new OpenUrl(List.copyOf(objects), Map.copyOf(options));
  }

  private void refuseIfUnfit(List<ContextObject> objects, List<Pair> pairs)
      throws OpenUrlException {
    boolean named = false;
    for (ContextObject object : objects) named = named || object.citation().namesSomething();
    if (!named) {
      boolean elsewhere =
          pairs.stream()
              .anyMatch(pair -> pair.key().equals("url_ctx_ref") || pair.key().equals("rft_ref"));
      throw new OpenUrlException(
          objects.get(0).citation(), elsewhere ? "by-reference" : "names-nothing");
    }
    if (!strict) return;
    for (ContextObject object : objects) {
      for (Finding finding : object.findings()) {
        if (STRICTLY_REFUSED.contains(finding.code())) {
          throw new OpenUrlException(object.citation(), finding.code(), finding.message());
        }
      }
    }
  }
}
