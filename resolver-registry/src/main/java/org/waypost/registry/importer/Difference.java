package org.waypost.registry.importer;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.waypost.citation.PartialDate;
import org.waypost.registry.record.Article;
import org.waypost.registry.record.Attachment;
import org.waypost.registry.record.Element;
import org.waypost.registry.record.Keys;
import org.waypost.registry.record.Location;
import org.waypost.registry.record.Metadata;
import org.waypost.text.Text;

/** A sign that two descriptions are of different objects. What only one of them states is none. */
enum Difference {
  TITLE,
  CREATOR,
  YEAR,
  JOURNAL,
  ISSUE,
  PAGE,
  DOI,
  ADDRESS;

  static Set<Difference> between(Metadata ours, Metadata theirs) {
    Set<Difference> found = EnumSet.noneOf(Difference.class);
    if (!ours.values().equals(theirs.values())) {
      if (apart(folded(ours, Element.TITLE), folded(theirs, Element.TITLE))) found.add(TITLE);
      if (apart(folded(ours, Element.CREATOR), folded(theirs, Element.CREATOR))) found.add(CREATOR);
      if (differ(year(ours), year(theirs))) found.add(YEAR);
    }
    Article one = ours.article();
    Article other = theirs.article();
    if (one != null && other != null && !one.equals(other)) {
      if (apart(
          Keys.journals(one.issns(), one.journal()),
          Keys.journals(other.issns(), other.journal()))) {
        found.add(JOURNAL);
      }
      if (differ(Keys.number(one.volume()), Keys.number(other.volume()))
          || differ(Keys.number(one.issue()), Keys.number(other.issue()))) {
        found.add(ISSUE);
      }
      if (differ(Keys.number(one.firstPage()), Keys.number(other.firstPage()))) found.add(PAGE);
    }
    if (differ(ours.doi(), theirs.doi())) found.add(DOI);
    if (apart(places(ours), places(theirs))) found.add(ADDRESS);
    return found;
  }

  /** As in "another title, creator and address". */
  static String inWords(Set<Difference> differences) {
    List<String> names =
        differences.stream().map(each -> each == DOI ? "DOI" : Text.key(each)).toList();
    return "another " + String.join(", ", names).replaceFirst(", (\\w+)$", " and $1");
  }

  private static List<String> folded(Metadata metadata, Element element) {
    return metadata.texts(element).stream().map(Keys::folded).toList();
  }

  private static String year(Metadata metadata) {
    PartialDate date = metadata.date();
    return date == null ? "" : Integer.toString(date.year());
  }

  private static List<String> places(Metadata metadata) {
    return Stream.concat(
            metadata.locations().stream().map(Location::url),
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
