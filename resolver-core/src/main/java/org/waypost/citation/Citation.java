package org.waypost.citation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a request says about the thing it asks for, after repair. Immutable. */
public final class Citation {
  private final Genre genre;
  private final EnumMap<Tag, String> tags;
  private final @Nullable PartialDate date;
  private final List<Issn> issns;
  private final List<Isbn> isbns;
  private final List<String> authors;
  private final List<String> otherIdentifiers;

  private Citation(Builder from) {
    genre = from.genre;
    tags = from.tags.clone();
    date = from.date;
    issns = List.copyOf(from.issns);
    isbns = List.copyOf(from.isbns);
    authors = List.copyOf(from.authors);
    otherIdentifiers = List.copyOf(from.otherIdentifiers);
  }

  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    Builder copy = new Builder().genre(genre).date(date);
    copy.tags.putAll(tags);
    copy.issns.addAll(issns);
    copy.isbns.addAll(isbns);
    copy.authors.addAll(authors);
    copy.otherIdentifiers.addAll(otherIdentifiers);
    return copy;
  }

  /** This citation with no more than its first few authors. */
  public Citation withAtMostAuthors(int most) {
    if (authors.size() <= most) return this;
    Builder copy = toBuilder();
    copy.authors.retainAll(authors.subList(0, most));
    return copy.build();
  }

  public Citation without(Set<Tag> unwanted) {
    if (unwanted.isEmpty()) return this;
    Builder copy = toBuilder();
    copy.tags.keySet().removeAll(unwanted);
    return copy.build();
  }

  public Genre genre() {
    return genre;
  }

  public @Nullable String get(Tag tag) {
    return tags.get(tag);
  }

  public boolean has(Tag tag) {
    return tags.containsKey(tag);
  }

  /** The filled tags, in the order of {@link Tag}. */
  public Map<Tag, String> tags() {
    return Collections.unmodifiableMap(tags);
  }

  public @Nullable PartialDate date() {
    return date;
  }

  public List<Issn> issns() {
    return issns;
  }

  public List<Isbn> isbns() {
    return isbns;
  }

  /** Whole names as they were sent. The first author's parts are tags. */
  public List<String> authors() {
    return authors;
  }

  /** Identifiers in namespaces that have no tag, such as web addresses. Never followed. */
  public List<String> otherIdentifiers() {
    return otherIdentifiers;
  }

  /** The title of the thing itself: the article's if there is one, else the book's or journal's. */
  public @Nullable String ownTitle() {
    return tags.getOrDefault(Tag.ATITLE, tags.get(Tag.TITLE));
  }

  /** Whether there is a title or an identifier to go on. */
  public boolean namesSomething() {
    if (ownTitle() != null || !issns.isEmpty() || !isbns.isEmpty() || !otherIdentifiers.isEmpty()) {
      return true;
    }
    if (genre == Genre.PATENT && (has(Tag.NUMBER) || has(Tag.APPLNUMBER))) return true;
    return has(Tag.SICI)
        || has(Tag.BICI)
        || has(Tag.CODEN)
        || has(Tag.OBJECT_ID)
        || tags.keySet().stream().anyMatch(Tag::isIdentifier);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Citation that
        && genre == that.genre
        && tags.equals(that.tags)
        && Objects.equals(date, that.date)
        && issns.equals(that.issns)
        && isbns.equals(that.isbns)
        && authors.equals(that.authors)
        && otherIdentifiers.equals(that.otherIdentifiers);
  }

  @Override
  public int hashCode() {
    return Objects.hash(genre, tags, date, issns, isbns, authors, otherIdentifiers);
  }

  @Override
  public String toString() {
    return Arrays.asList(genre, tags, date, issns, isbns, authors, otherIdentifiers).toString();
  }

  /** Collects a citation. Lists keep their order and drop repeats. */
  public static final class Builder {
    /** Each identifier costs a search of the holdings; no real citation comes near this many. */
    private static final int MOST_IDENTIFIERS = 32;

    private final EnumMap<Tag, String> tags = new EnumMap<>(Tag.class);
    private final List<Issn> issns = new ArrayList<>();
    private final List<Isbn> isbns = new ArrayList<>();
    private final Set<String> authors = new LinkedHashSet<>();
    private final List<String> otherIdentifiers = new ArrayList<>();
    private Genre genre = Genre.UNKNOWN;
    private @Nullable PartialDate date;

    private Builder() {}

    public Builder genre(Genre value) {
      genre = value;
      return this;
    }

    public Builder date(@Nullable PartialDate value) {
      date = value;
      return this;
    }

    public @Nullable PartialDate date() {
      return date;
    }

    /** Sets the tag, or removes it if the value is null or empty. */
    public Builder set(Tag tag, @Nullable String value) {
      if (value == null || value.isEmpty()) {
        tags.remove(tag);
      } else {
        tags.put(tag, value);
      }
      return this;
    }

    /** Sets the tag unless it has a value already. */
    public Builder fill(Tag tag, @Nullable String value) {
      return has(tag) ? this : set(tag, value);
    }

    public @Nullable String get(Tag tag) {
      return tags.get(tag);
    }

    public boolean has(Tag tag) {
      return tags.containsKey(tag);
    }

    public Builder issn(Issn issn) {
      return add(issns, issn);
    }

    public Builder isbn(Isbn isbn) {
      return add(isbns, isbn);
    }

    public boolean hasIssn() {
      return !issns.isEmpty();
    }

    public boolean hasIsbn() {
      return !isbns.isEmpty();
    }

    public Builder author(String name) {
      authors.add(name);
      return this;
    }

    /** Sets the first author's surname, and the given name unless one is known already. */
    public Builder firstAuthor(PersonName name) {
      return set(Tag.AULAST, name.family()).fill(Tag.AUFIRST, name.given());
    }

    public Builder otherIdentifier(String identifier) {
      return add(otherIdentifiers, identifier);
    }

    private <T> Builder add(List<T> identifiers, T identifier) {
      if (identifiers.size() < MOST_IDENTIFIERS && !identifiers.contains(identifier)) {
        identifiers.add(identifier);
      }
      return this;
    }

    public Citation build() {
      return new Citation(this);
    }
  }
}
