package org.waypost.openurl;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waypost.citation.Citation;
import org.waypost.citation.FindingCode;
import org.waypost.citation.Tag;
import org.waypost.text.Text;

/** Strips labels from volume and issue, and drops placeholders such as "in press". */
final class VolumeRepairs {
  private static final Pattern UNASSIGNED =
      Pattern.compile(
          "(?i)0+|aop|e?pub.*|.*(?:ahead|in.press|online.first|early.(?:view|access)|forthcoming).*");
  private static final Pattern LABELLED =
      Pattern.compile("(?i)(?:v|vol|volume|no|nr|n|iss|issue|第)\\.? ?([0-9][0-9/-]*) ?[卷期]?");

  private VolumeRepairs() {}

  static void repair(Citation.Builder citation, FindingCollector findings) {
    String volume = citation.get(Tag.VOLUME);
    if (volume != null
        && (!Text.isDigits(volume) || volume.startsWith("0"))
        && UNASSIGNED.matcher(Text.excerpt(volume)).matches()) {
      findings.note("volume", FindingCode.PLACEHOLDER, volume);
      citation.set(Tag.VOLUME, null).set(Tag.ISSUE, null);
      // Until it has an issue, every article is paged from 1.
      if ("1".equals(citation.get(Tag.SPAGE))) {
        citation.set(Tag.SPAGE, null).set(Tag.EPAGE, null).set(Tag.PAGES, null);
      }
    }
    unlabel(Tag.VOLUME, citation, findings);
    unlabel(Tag.ISSUE, citation, findings);
  }

  private static void unlabel(Tag tag, Citation.Builder citation, FindingCollector findings) {
    String value = citation.get(tag);
    if (value == null || Text.isDigits(value)) return;
    Matcher labelled = LABELLED.matcher(value);
    findings.note(
        tag.key(),
        labelled.matches() ? FindingCode.LABELLED_NUMBER : FindingCode.NON_NUMERIC,
        value);
    if (labelled.matches()) citation.set(tag, labelled.group(1));
  }
}
