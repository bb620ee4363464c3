package org.waypost.web.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.Isbn;
import org.waypost.citation.Issn;
import org.waypost.citation.PersonName;
import org.waypost.citation.Tag;
import org.waypost.text.Wording;

/** A citation as a reader sees it at the top of the menu. */
public record CitationDisplay(Citation citation, Wording words) {
  private static final int MOST_AUTHORS = 3;
  private static final MessageKeys<Genre> GENRES = new MessageKeys<>("genre.", Genre.values());
  private static final MessageKeys<Tag> NAMESPACES = new MessageKeys<>("identifier.", Tag.values());
  private static final List<Tag> IDENTIFIERS =
      Arrays.stream(Tag.values()).filter(Tag::isIdentifier).toList();

  /** The title, or failing that an identifier. */
  public String heading() {
    String title = citation.ownTitle();
    if (title != null) return title;
    List<String> identifiers = identifiers();
    return identifiers.isEmpty() ? words.say("menu.untitled") : identifiers.get(0);
  }

  public String kind() {
    return words.say(GENRES.of(citation.genre()));
  }

  public @Nullable String authors() {
    List<String> all = new ArrayList<>(citation.authors());
    String surname = citation.get(Tag.AULAST);
    if (surname != null && CitedAuthors.lacks(all, surname)) {
      String given = citation.get(citation.has(Tag.AUFIRST) ? Tag.AUFIRST : Tag.AUINIT);
      all.add(
          0,
          given == null
              ? surname
              : surname + (PersonName.isEastAsian(surname) ? "" : ", ") + given);
    }
    if (all.size() > MOST_AUTHORS) {
      return words.say("cite.et-al", String.join("; ", all.subList(0, MOST_AUTHORS)));
    }
    return all.isEmpty() ? citation.get(Tag.AUCORP) : String.join("; ", all);
  }

  /** The journal or book, if the heading is a part of it. */
  public @Nullable String container() {
    return citation.has(Tag.ATITLE) ? citation.get(Tag.TITLE) : null;
  }

  /** Date, volume, issue and pages: what a reader needs to find the item within its journal. */
  public String place() {
    StringJoiner place = new StringJoiner(words.say("cite.separator"));
    if (citation.date() != null) place.add(citation.date().toString());
    add(place, "cite.volume", Tag.VOLUME);
    add(place, "cite.issue", Tag.ISSUE);
    String first = citation.get(Tag.SPAGE);
    String last = citation.get(Tag.EPAGE);
    if (first != null && last != null && !last.equals(first)) {
      place.add(words.say("cite.pages", first, last));
    } else {
      add(
          place,
          first == null ? "cite.article" : "cite.page",
          first == null ? Tag.ARTNUM : Tag.SPAGE);
    }
    return place.toString();
  }

  private void add(StringJoiner place, String key, Tag tag) {
    String value = citation.get(tag);
    if (value != null) place.add(words.say(key, value));
  }

  /** Who made a book or a dissertation. */
  public @Nullable String imprint() {
    return citation.issns().isEmpty()
        ? citation.get(citation.has(Tag.INST) ? Tag.INST : Tag.PUB)
        : null;
  }

  public List<String> identifiers() {
    List<String> identifiers = new ArrayList<>(4);
    for (Tag tag : IDENTIFIERS) {
      String value = citation.get(tag);
      if (value != null) identifiers.add(words.say(NAMESPACES.of(tag)) + " " + value);
    }
    for (Issn issn : citation.issns()) identifiers.add("ISSN " + issn);
    for (Isbn isbn : citation.isbns()) identifiers.add("ISBN " + isbn);
    return identifiers;
  }
}
