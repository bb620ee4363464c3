package org.waypost.holdings;

import org.waypost.citation.Isbn;

/**
 * What a row can be found by. A key and a row's number share one {@code long}, which is called an
 * entry, so that millions of them need no objects.
 */
public enum KeyKind {
  ISSN,
  /** A journal's whole title, or a parallel or alternative one. */
  NAME,
  /** A journal's title without its acronym, subtitle or place. */
  SHORT_NAME,
  INITIALS,
  BOOK_NAME,
  /** The title and author of a book that has no ISBN. */
  BOOK_WITHOUT_ISBN,
  /** Like the next, it means something only within its own file. */
  TITLE_ID,
  PRECEDING_ID,
  OBJECT_ID;

  private static final int ROW_BITS = 28;

  /** An ISBN without its leading 978 is a key as it stands, and stays below the other kinds. */
  private static final long FIRST_ISBN = 9_780_000_000_000L;

  private static final int FIRST_KIND = 5;

  @SuppressWarnings("EnumOrdinal") // Keys are never stored.
  private final long base = (long) (FIRST_KIND + ordinal()) << 32;

  /** Different texts may have one key, so a row that is found by it must be checked. */
  public long key(String text) {
    return key(text.hashCode());
  }

  public long key(int value) {
    return base | Integer.toUnsignedLong(value);
  }

  /** The key of an id that is unique only within one file. */
  public long key(String file, String id) {
    return key(file.hashCode() * 0x9E3779B9 + id.hashCode());
  }

  public static long keyOf(Isbn isbn) {
    return isbn.digits() - FIRST_ISBN;
  }

  public static boolean isIsbn(long key) {
    return key >>> 32 < FIRST_KIND;
  }

  public boolean has(long key) {
    return (key & ~0xFFFFFFFFL) == base;
  }

  public static long entry(long key, int row) {
    return key << ROW_BITS | row;
  }

  public static long keyIn(long entry) {
    return entry >>> ROW_BITS;
  }

  public static int rowIn(long entry) {
    return (int) (entry & ((1 << ROW_BITS) - 1));
  }
}
