package org.waypost.registry.importer;

import java.util.ArrayList;
import java.util.List;
import org.waypost.registry.record.Element;
import org.waypost.registry.record.Keys;
import org.waypost.registry.record.Metadata;

/** One of the {@link Keys} under which a record of a batch may be stored already. */
record Clue(Kind kind, String key) {
  /** What the key is made of. */
  enum Kind {
    /** The local name as it is written, or the same ISBN. */
    NAME,
    /** The local name in another case. */
    CASE,
    /** The DOI, or the publisher's number. */
    NUMBER,
    /** An identifier after the first, which may have been the local name until now. */
    OLD_NAME,
    /** An address or a file, which several objects may share. */
    PLACE,
    /** The title of a forthcoming record. */
    ANNOUNCEMENT
  }

  /** The surest first. */
  static List<Clue> of(String registrant, String local, Metadata metadata) {
    List<Clue> clues = new ArrayList<>();
    if (!local.isEmpty()) {
      add(clues, Kind.NAME, Keys.local(registrant, local), Keys.cadalObject(registrant, local));
      String usual = Keys.usual(local);
      add(
          clues,
          Keys.isbnOf(local) != null ? Kind.NAME : Kind.CASE,
          Keys.local(registrant, usual),
          Keys.variant(registrant, usual));
    }
    add(clues, Kind.NUMBER, Keys.numbers(registrant, metadata));
    metadata.texts(Element.IDENTIFIER).stream()
        .skip(1)
        .forEach(name -> add(clues, Kind.OLD_NAME, Keys.local(registrant, name)));
    add(clues, Kind.PLACE, Keys.places(registrant, metadata));
    add(clues, Kind.ANNOUNCEMENT, Keys.announcements(registrant, metadata));
    return clues;
  }

  private static void add(List<Clue> clues, Kind kind, String... keys) {
    add(clues, kind, List.of(keys));
  }

  private static void add(List<Clue> clues, Kind kind, List<String> keys) {
    keys.forEach(key -> clues.add(new Clue(kind, key)));
  }
}
