package org.waypost.openurl;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.FindingCode;
import org.waypost.text.Text;

/**
 * Sorts one ContextObject's pairs among the six entities of Z39.88, and passes the referent's to
 * {@link CitationReader}.
 */
final class ContextReader {

  private static final String SID_PREFIX = "info:sid/";

  private final boolean versionOne;
  private final Sources sources;
  private final FindingCollector findings;

  private final List<KeyValue> referent = new ArrayList<>();
  private final List<KeyValue> unprefixed = new ArrayList<>();
  private final List<KeyValue> privateData = new ArrayList<>();
  private final List<String> referringEntity = new ArrayList<>();
  private final List<String> requester = new ArrayList<>();
  private final List<String> resolver = new ArrayList<>();
  private final Set<String> serviceTypes = new LinkedHashSet<>();
  private @Nullable String referrerId;
  private @Nullable String sid;
  private @Nullable String pid;
  private @Nullable String id;
  private @Nullable String timestamp;
  private ReferentFormat format = ReferentFormat.NONE;

  ContextReader(boolean versionOne, Sources sources, FindingCollector findings) {
    this.versionOne = versionOne;
    this.sources = sources;
    this.findings = findings;
  }

  ContextObject read(List<KeyValue> pairs) {
    for (KeyValue pair : pairs) sort(pair.key(), pair.value());
    if (versionOne && !unprefixed.isEmpty()) findings.note(FindingCode.VERSIONS_MIXED);
    // The first value wins, so this order prefers the rft. keys.
    referent.addAll(unprefixed);

    String referrer = referrerId != null ? referrerId : sid;
    if (pid != null && referrer == null) findings.note("pid", FindingCode.PID_WITHOUT_SID);
    if (referrerId == null && sid != null && sid.indexOf(':') < 0) {
      findings.note("sid", FindingCode.COLONLESS_SID, sid);
    }

    GenreTable.check(referent, findings);
    List<KeyValue> mended = sources.apply(referrerId, sid, referent, privateData, findings);
    Citation citation = new CitationReader(format, findings).read(mended);
    Context context =
        new Context(
            versionOne ? "1.0" : "0.1",
            referrer,
            pid,
            id,
            timestamp,
            List.copyOf(referringEntity),
            List.copyOf(requester),
            List.copyOf(resolver),
            List.copyOf(serviceTypes));
    return new ContextObject(citation, context, findings.toList());
  }

  private void sort(String key, String value) {
    switch (key) {
      case "sid" -> sid = first(sid, referrer(key, value));
      case "rfr_id" -> referrerId = first(referrerId, referrer(key, value));
      case "pid", "rft_dat", "rfe_dat" -> privateData(key, value);
      case "ctx_id" -> id = first(id, value);
      case "ctx_tim", "url_tim" -> timestamp = first(timestamp, value);
      case "rfe_id" -> referringEntity.add(value);
      case "req_id" -> requester.add(value);
      case "res_id" -> resolver.add(value);
      case "svc_id" -> serviceTypes.add(value);
      case "rft_val_fmt" -> format(value);

      default -> other(key, value);
    }
  }

  private void other(String key, String value) {
    String name = OpenUrlKeys.referentName(key);
    if ("id".equals(name) && Text.startsWithIgnoreCase(value, SID_PREFIX)) {
      sid = first(sid, referrer(key, value));
    } else if (name != null) {
      (key.startsWith("rft") ? referent : unprefixed).add(new KeyValue(name, value));
    } else if (key.startsWith("svc.") && value.equalsIgnoreCase("yes")) {
      serviceTypes.add(key.substring(4));
    }
  }

  private void privateData(String key, String value) {
    if (key.equals("pid")) pid = first(pid, value);
    if (value.indexOf('<') >= 0) findings.note(key, FindingCode.PRIVATE_MARKUP);
    privateData.add(new KeyValue(key, value));
  }

  private void format(String value) {
    if (format != ReferentFormat.NONE) return;
    String name = Text.lower(value.substring(value.lastIndexOf(':') + 1));
    format = ReferentFormat.named(name);
    if (format == ReferentFormat.NONE || !value.startsWith("info:ofi/fmt:")) {
      findings.note("rft_val_fmt", FindingCode.UNREGISTERED_FORMAT, value);
    }
  }

  private @Nullable String referrer(String key, String value) {
    int start = 0;
    while (value.regionMatches(true, start, SID_PREFIX, 0, SID_PREFIX.length())) {
      start += SID_PREFIX.length();
    }
    if (start != (key.equals("rfr_id") ? SID_PREFIX.length() : 0) && start > 0) {
      findings.note(key, FindingCode.IDENTIFIER_PREFIX, value);
    }
    return start == value.length() ? null : value.substring(start);
  }

  private static @Nullable String first(@Nullable String known, @Nullable String next) {
    return known != null ? known : next;
  }
}
