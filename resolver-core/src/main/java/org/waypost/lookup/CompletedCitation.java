package org.waypost.lookup;

import java.util.List;
import java.util.Set;
import org.waypost.citation.Citation;
import org.waypost.citation.Finding;
import org.waypost.citation.Tag;

/**
 * A citation with what the look-ups have added by the deadline.
 *
 * @param foreign the identifiers that turned out to belong to another work, and must not be used in
 *     links
 * @param pending whether a call was late or failed, so that asking again may find more
 */
public record CompletedCitation(
    Citation citation,
    Set<Tag> foreign,
    List<Finding> findings,
    List<OpenAccessCopy> copies,
    boolean retracted,
    boolean pending) {

  static CompletedCitation unchanged(Citation citation) {
    return new CompletedCitation(citation, Set.of(), List.of(), List.of(), false, false);
  }
}
