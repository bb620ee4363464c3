package org.waypost.registry.harvest;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.Metadata;

/** Whether a harvested record's rights statements say that the work is open or closed. */
enum AccessRights {
  OPEN,
  CLOSED,
  UNSTATED;

  /** In COAR's vocabulary c_14cb is metadata only, c_16ec restricted, c_f1cf embargoed. */
  private static final Pattern NO_OBJECT =
      Pattern.compile(
          "(?i)access_right/c_14cb|^metadata[ -]only$|metadata[ -]only[ _-]?access|no full[ -]?text");

  private static final Pattern RESTRICTED =
      Pattern.compile(
          "(?iu)access_right/c_(16ec|f1cf)|\\b(closed|restricted)[ _-]?access|^(closed$|restricted\\b|embargo)"
              + "|(?<!not )\\b(embargoed|under embargo)|\\baccess:? (is )?(restricted|closed)"
              + "|\\bac+es+o (restringido|restrito|cerrado|fechado|embargado)|\\baccès (restreint|réservé)");
  private static final Pattern FREE =
      Pattern.compile(
          "(?i)^((info:eu-repo/semantics/)?open ?access|ac+es+o abi?erto)$|access_right/c_abf2");
  private static final Pattern EMBARGO_END =
      Pattern.compile("(?i)embargo(?:End/|(?:ed)? until:? )([0-9]{4}(?:-[0-9]{2}){0,2})");

  /**
   * Reads the rights. A record that says both open and restricted counts as open, since one of its
   * files is.
   */
  static AccessRights of(Metadata read) {
    List<String> rights = read.texts(DublinCoreElement.RIGHTS);
    String today = LocalDate.now(ZoneOffset.UTC).toString();
    boolean embargoed =
        Stream.concat(rights.stream(), read.texts(DublinCoreElement.DATE).stream())
            .flatMap(text -> EMBARGO_END.matcher(text).results())
            .anyMatch(end -> end.group(1).compareTo(today) > 0);
    if (embargoed || rights.stream().anyMatch(NO_OBJECT.asPredicate())) return CLOSED;
    if (rights.stream().anyMatch(FREE.asPredicate())) return OPEN;
    return rights.stream().anyMatch(RESTRICTED.asPredicate()) ? CLOSED : UNSTATED;
  }
}
