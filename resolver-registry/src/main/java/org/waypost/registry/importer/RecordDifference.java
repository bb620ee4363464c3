package org.waypost.registry.importer;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.waypost.citation.PartialDate;
import org.waypost.registry.record.ArticleDetails;
import org.waypost.registry.record.Attachment;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.ObjectLocation;
import org.waypost.registry.record.RecordKeys;
import org.waypost.text.Text;

/**
 * A field in which two records differ, which suggests different works. A field that only one of
 * them has does not count.
 */
enum RecordDifference {
  TITLE,
  CREATOR,
  YEAR,
  JOURNAL,
  ISSUE,
  PAGE,
  DOI,
  ADDRESS;

  static Set<RecordDifference> between(Metadata ours, Metadata theirs) {
    Set<RecordDifference> found = EnumSet.noneOf(RecordDifference.class);
    if (!ours.values().equals(theirs.values())) {
      if (apart(folded(ours, DublinCoreElement.TITLE), folded(theirs, DublinCoreElement.TITLE))) {
        found.add(TITLE);
      }
      if (apart(
          folded(ours, DublinCoreElement.CREATOR), folded(theirs, DublinCoreElement.CREATOR))) {
        found.add(CREATOR);
      }
      if (differ(year(ours), year(theirs))) found.add(YEAR);
    }
    ArticleDetails one = ours.article();
    ArticleDetails other = theirs.article();
    if (one != null && other != null && !one.equals(other)) {
      if (apart(
          RecordKeys.journals(one.issns(), one.journal()),
          RecordKeys.journals(other.issns(), other.journal()))) {
        found.add(JOURNAL);
      }
      if (differ(RecordKeys.number(one.volume()), RecordKeys.number(other.volume()))
          || differ(RecordKeys.number(one.issue()), RecordKeys.number(other.issue()))) {
        found.add(ISSUE);
      }
      if (differ(RecordKeys.number(one.firstPage()), RecordKeys.number(other.firstPage()))) {
        found.add(PAGE);
      }
    }
    if (differ(ours.doi(), theirs.doi())) found.add(DOI);
    if (apart(places(ours), places(theirs))) found.add(ADDRESS);
    return found;
  }

  /** Words the differences, as in "another title, creator and address". */
  static String inWords(Set<RecordDifference> differences) {
    List<String> names =
        differences.stream().map(each -> each == DOI ? "DOI" : Text.key(each)).toList();
    return "another " + String.join(", ", names).replaceFirst(", (\\w+)$", " and $1");
  }

  private static List<String> folded(Metadata metadata, DublinCoreElement element) {
    return metadata.texts(element).stream().map(RecordKeys::folded).toList();
  }

  private static String year(Metadata metadata) {
    PartialDate date = metadata.date();
    return date == null ? "" : Integer.toString(date.year());
  }

  private static List<String> places(Metadata metadata) {
    return Stream.concat(
            metadata.locations().stream().map(ObjectLocation::url),
            metadata.files().stream().map(Attachment::sha256))
        .toList();
  }

  private static boolean apart(List<String> ours, List<String> theirs) {
    return !ours.isEmpty() && !theirs.isEmpty() && Collections.disjoint(ours, theirs);
  }

  private static boolean differ(String a, String b) {
    return !a.isEmpty() && !b.isEmpty() && !a.equalsIgnoreCase(b);
  }
}
