package org.waypost.openurl;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Finding;
import org.waypost.citation.FindingCode;
import org.waypost.text.Text;

/** Reads OpenURLs of either version. Safe to share between threads. */
public final class OpenUrlReader {
  public static final int MOST_OBJECTS = 100;
  private static final int MOST_BESIDE_XML = 100;

  private static final Map<FindingCode, OpenUrlException.Code> STRICTLY_REFUSED =
      Map.of(
          FindingCode.TAG_NOT_IN_GENRE,
          OpenUrlException.Code.TAG_NOT_IN_GENRE,
          FindingCode.PID_WITHOUT_SID,
          OpenUrlException.Code.PID_WITHOUT_SID);

  private final boolean strict;
  private final Sources sources;
  private final ByReference references;

  /** A tolerant reader that knows the shipped sources. */
  public OpenUrlReader() {
    this(false, Sources.shipped(), ByReference.NOWHERE);
  }

  /** A strict reader refuses a request that breaks the genre table or has pid without sid. */
  public OpenUrlReader(boolean strict, Sources sources, ByReference references) {
    this.references = references;
    this.strict = strict;
    this.sources = sources;
  }

  /** Reads a query string as it was sent, still percent-encoded. */
  public OpenUrl read(String query) throws OpenUrlException {
    return read(query, null);
  }

  /** As {@link #read(String)}, with the charset that the transport declared, if any. */
  public OpenUrl read(String query, @Nullable Charset charset) throws OpenUrlException {
    FindingCollector findings = new FindingCollector();
    long received = System.nanoTime();
    TransportReader.Contents transport =
        new TransportReader(findings).read(query, charset, references, received);
    List<KeyValue> raw = transport.pairs();
    ValueDecoder decoder = ValueDecoder.of(raw, charset, findings);
    List<KeyValue> pairs = new ArrayList<>(raw.size());
    Map<String, String> options = new HashMap<>();
    Set<String> empty = new LinkedHashSet<>();
    boolean versionOne = !transport.xmlObjects().isEmpty();
    for (KeyValue pair : raw) {
      String key = pair.key();
      String decoded = decoder.decode(key, pair.value());
      String value = ValueRepairs.repair(key, decoded, findings);
      versionOne = versionOne || OpenUrlKeys.isVersionOne(key);
      if (pair.equals(QuerySplitter.DOUBLE_AMPERSAND)) {
        pairs.add(pair);
      } else if (key.startsWith("sfx.") || key.equals("req.ip")) {
        options.putIfAbsent(key, value);
      } else if (!value.isEmpty()) {
        pairs.add(new KeyValue(key, value));
      } else if (decoded.isBlank() && OpenUrlKeys.isKnown(key)) {
        empty.add(OpenUrlKeys.bare(key));
      }
    }
    if (!empty.isEmpty()) {
      findings.add(Finding.of(FindingCode.EMPTY_VALUE, Text.excerpt(String.join(", ", empty))));
    }

    List<List<KeyValue>> descriptions =
        transport.xmlObjects().isEmpty()
            ? ObjectSplitter.split(pairs, versionOne, strict, findings)
            : transport.xmlObjects();
    if (descriptions.size() > MOST_OBJECTS) {
      throw new OpenUrlException(OpenUrlException.Code.TOO_MANY_OBJECTS, MOST_OBJECTS);
    }
    List<ContextObject> objects = new ArrayList<>(descriptions.size());
    for (List<KeyValue> description : descriptions) {
      FindingCollector own = findings.copy();
      // Pairs sent beside an XML document, such as a sid, apply to each of its ContextObjects.
      List<KeyValue> whole =
          transport.xmlObjects().isEmpty()
              ? description
              : Stream.concat(
                      ValueRepairs.repairAll(description, own).stream(),
                      pairs.stream().limit(MOST_BESIDE_XML))
                  .toList();
      objects.add(
          new ContextReader(versionOne, sources, own)
              .read(new ReferencedMetadata(references, received).added(whole, own)));
    }
    refuseIfUnfit(objects);
    return new OpenUrl(List.copyOf(objects), Map.copyOf(options), received);
  }

  private void refuseIfUnfit(List<ContextObject> objects) throws OpenUrlException {
    boolean named = false;
    for (ContextObject object : objects) named = named || object.citation().namesSomething();
    if (!named) {
      ContextObject first = objects.get(0);
      for (Finding finding : first.findings()) {
        if (finding.kind() == FindingCode.NOT_FETCHED) {
          throw new OpenUrlException(
              first.citation(),
              OpenUrlException.Code.BY_REFERENCE,
              finding.message().arguments().get(0));
        }
      }
      throw new OpenUrlException(first.citation(), OpenUrlException.Code.NAMES_NOTHING);
    }
    if (!strict) return;
    for (ContextObject object : objects) {
      for (Finding finding : object.findings()) {
        OpenUrlException.Code refusal = STRICTLY_REFUSED.get(finding.kind());
        if (refusal != null) {
          throw new OpenUrlException(object.citation(), refusal, finding.message());
        }
      }
    }
  }
}
