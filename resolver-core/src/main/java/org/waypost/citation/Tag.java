package org.waypost.citation;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;

/** The single-valued text fields of a citation, named as in an OpenURL. */
public enum Tag {
  /** The journal or book. */
  TITLE,
  /** The article or chapter. */
  ATITLE,
  STITLE,
  AULAST,
  AUFIRST,
  AUINIT,
  AUINIT1,
  AUINITM,
  AUSUFFIX,
  AUCORP,
  /** Which of the citation's ISSNs is the online one. */
  EISSN,
  CODEN,
  SICI,
  BICI,
  VOLUME,
  PART,
  ISSUE,
  SPAGE,
  EPAGE,
  PAGES,
  ARTNUM,
  SSN,
  QUARTER,
  CHRON,
  PUB,
  PLACE,
  EDITION,
  TPAGES,
  SERIES,

  DOI(Group.IDENTIFIER),
  PMID(Group.IDENTIFIER),
  PMCID(Group.IDENTIFIER),
  BIBCODE(Group.IDENTIFIER),
  OAI(Group.IDENTIFIER),
  ARXIV(Group.IDENTIFIER),
  OCLCNUM(Group.IDENTIFIER),
  LCCN(Group.IDENTIFIER),
  HDL(Group.IDENTIFIER),
  ERIC(Group.IDENTIFIER),

  /** SFX's number for a title. */
  OBJECT_ID(Group.SPECIAL),
  // The dissertation format
  CO(Group.SPECIAL),
  CC(Group.SPECIAL),
  INST(Group.SPECIAL),
  ADVISOR(Group.SPECIAL),
  DEGREE(Group.SPECIAL),

  // The patent format
  INVENTOR(Group.SPECIAL),
  INVLAST(Group.SPECIAL),
  INVFIRST(Group.SPECIAL),
  KIND(Group.SPECIAL),
  APPLCC(Group.SPECIAL),
  APPLNUMBER(Group.SPECIAL),
  NUMBER(Group.SPECIAL),
  APPLYEAR(Group.SPECIAL),
  APPLDATE(Group.SPECIAL),
  ASSIGNEE(Group.SPECIAL),
  PUBDATE(Group.SPECIAL),
  PRIORITYDATE(Group.SPECIAL),

  // The Dublin Core format
  SUBJECT(Group.SPECIAL),
  DESCRIPTION(Group.SPECIAL),
  CONTRIBUTOR(Group.SPECIAL),
  FORMAT(Group.SPECIAL),
  SOURCE(Group.SPECIAL),
  LANGUAGE(Group.SPECIAL),
  RELATION(Group.SPECIAL),
  COVERAGE(Group.SPECIAL),
  RIGHTS(Group.SPECIAL);

  private enum Group {
    COMMON,
    IDENTIFIER,
    SPECIAL
  }

  private static final Map<String, Tag> BY_KEY =
      Arrays.stream(values()).collect(Collectors.toMap(Tag::key, tag -> tag));

  private final String key = Text.lower(name());
  private final Group group;

  Tag() {
    this(Group.COMMON);
  }

  Tag(Group group) {
    this.group = group;
  }

  public static @Nullable Tag named(String key) {
    return BY_KEY.get(key);
  }

  public String key() {
    return key;
  }

  /** Whether the tag is a namespace of global identifiers, such as {@code doi}. */
  public boolean isIdentifier() {
    return group == Group.IDENTIFIER;
  }

  /**
   * Whether the tag is known only with {@code rft.} before it, as those of the rarer formats are.
   */
  public boolean isSpecial() {
    return group == Group.SPECIAL;
  }
}
