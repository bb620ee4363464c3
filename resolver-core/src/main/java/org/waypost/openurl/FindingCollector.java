package org.waypost.openurl;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Finding;
import org.waypost.citation.FindingCode;

/** Collects the findings about a request. Each kind is kept once for each tag, up to a limit. */
final class FindingCollector {
  private static final int MOST = 100;

  private final List<Finding> found = new ArrayList<>();

  void note(String tag, FindingCode code, String... details) {
    if (isNew(code, tag)) found.add(Finding.about(tag, code, details));
  }

  void note(FindingCode code) {
    add(Finding.of(code));
  }

  void add(Finding finding) {
    if (isNew(finding.kind(), finding.tag())) found.add(finding);
  }

  private boolean isNew(FindingCode code, @Nullable String tag) {
    if (found.size() >= MOST) return false;
    for (Finding known : found) {
      if (known.kind() == code && Objects.equals(known.tag(), tag)) return false;
    }
    return true;
  }

  FindingCollector copy() {
    FindingCollector copy = new FindingCollector();
    copy.found.addAll(found);
    return copy;
  }

  List<Finding> toList() {
    return List.copyOf(found);
  }
}
