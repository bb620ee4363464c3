package org.waypost.resolve;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Finding;
import org.waypost.citation.FindingCode;
import org.waypost.citation.Tag;
import org.waypost.openurl.Context;
import org.waypost.text.Phrase;

/**
 * The answer for one citation. The menu and every API are views of it.
 *
 * @param services the best first
 * @param heldYears all the years of the journal that are online, or null if none is known
 * @param direct the link to send the reader straight to, if one is certain and lands on the item
 * @param narrowed whether the request asked for only some kinds of service
 * @param pending whether a look-up was late or failed, so that asking again may find more
 * @param asked the citation before any look-up
 * @param foreign the identifiers in the citation that turned out to be another work's
 */
public record Resolution(
    Citation citation,
    Context context,
    List<Finding> findings,
    List<Service> services,
    List<Exclusion> excluded,
    @Nullable Phrase heldYears,
    @Nullable Service direct,
    boolean narrowed,
    boolean retracted,
    boolean pending,
    Citation asked,
    Set<Tag> foreign) {

  /** The citation that may be handed on: without the identifiers of other works. */
  public Citation trusted() {
    return citation.without(foreign);
  }

  /** What must be read before any link is followed. */
  public List<Phrase> conflicts() {
    return foreign.isEmpty()
        ? List.of()
        : findings.stream()
            .filter(each -> each.kind() == FindingCode.LOOKUP_CONFLICT)
            .map(Finding::message)
            .toList();
  }
}
