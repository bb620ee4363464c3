package org.waypost.holdings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;

/** The columns of KBART Phase II, in its order. */
public enum Column {
  PUBLICATION_TITLE,
  PRINT_IDENTIFIER,
  ONLINE_IDENTIFIER,
  DATE_FIRST_ISSUE_ONLINE,
  NUM_FIRST_VOL_ONLINE,
  NUM_FIRST_ISSUE_ONLINE,
  DATE_LAST_ISSUE_ONLINE,
  NUM_LAST_VOL_ONLINE,
  NUM_LAST_ISSUE_ONLINE,
  TITLE_URL,
  FIRST_AUTHOR,
  TITLE_ID,
  EMBARGO_INFO,
  COVERAGE_DEPTH,
  NOTES,
  PUBLISHER_NAME,
  PUBLICATION_TYPE,
  DATE_MONOGRAPH_PUBLISHED_PRINT,
  DATE_MONOGRAPH_PUBLISHED_ONLINE,
  MONOGRAPH_VOLUME,
  MONOGRAPH_EDITION,
  FIRST_EDITOR,
  PARENT_PUBLICATION_TITLE_ID,
  PRECEDING_PUBLICATION_TITLE_ID,
  ACCESS_TYPE,
  /** Not KBART's: SFX's number for the title, by which old catalogue records still ask. */
  OBJECT_ID,
  /** Not KBART's: the ISSNs and ISBNs of further columns, such as {@code all_issns}. */
  OTHER_IDENTIFIERS,
  /** Not KBART's: the alternative and abbreviated titles, with bars between them. */
  OTHER_TITLES;

  public static final List<Column> ALL = List.of(values());

  static final List<Column> DATES =
      List.of(
          DATE_FIRST_ISSUE_ONLINE,
          DATE_LAST_ISSUE_ONLINE,
          DATE_MONOGRAPH_PUBLISHED_PRINT,
          DATE_MONOGRAPH_PUBLISHED_ONLINE);

  /** The name in a KBART header. */
  public String key() {
    return Text.lower(name());
  }

  public static @Nullable Column named(String key) {
    if (key.equals("coverage_notes")) return NOTES;
    return ALL.stream().filter(column -> column.key().equals(key)).findFirst().orElse(null);
  }

  /** This column's place in a row of all columns. */
  @SuppressWarnings("EnumOrdinal") // Rows are arrays for speed, and are never stored.
  int index() {
    return ordinal();
  }
}
