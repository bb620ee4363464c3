package org.waypost.openurl;

import org.waypost.text.Text;

/** The metadata formats of Z39.88 that Waypost reads. */
enum ReferentFormat {
  JOURNAL,
  BOOK,
  DISSERTATION,
  PATENT,
  DC,
  /** The request names no format, or one that is not registered. */
  NONE;

  static ReferentFormat named(String name) {
    for (ReferentFormat format : values()) {
      if (format.key().equals(name)) return format;
    }
    return NONE;
  }

  private final String key = Text.key(this);

  String key() {
    return key;
  }
}
