package org.waypost.registry.record;

import java.util.regex.Pattern;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.PersonName;
import org.waypost.citation.Tag;
import org.waypost.text.Text;

/** Converts a record to a citation, for the resolver, citation styles and reference managers. */
public final class RecordCitations {
  private static final Pattern THESIS = Pattern.compile("(?i)thesis|dissertation|[學学]位|[碩硕博]士");
  private static final Pattern CHAPTER = Pattern.compile("(?i)chapter|book ?(part|section)");
  private static final Pattern PAPER = Pattern.compile("(?i)article|期刊[論论]文");
  private static final Pattern BOOK = Pattern.compile("(?i)^text$|book|monograph|[圖图專专][書书]");

  private RecordCitations() {}

  public static Genre genre(Metadata metadata) {
    String types = String.join(" ", metadata.texts(DublinCoreElement.TYPE));
    if (metadata.article() != null || PAPER.matcher(types).find()) return Genre.ARTICLE;
    if (THESIS.matcher(types).find()) return Genre.DISSERTATION;
    if (CHAPTER.matcher(types).find()) return Genre.BOOKITEM;
    return !metadata.isbns().isEmpty() || BOOK.matcher(types).find() ? Genre.BOOK : Genre.DOCUMENT;
  }

  /** Builds the citation, with the title in that language if the record has one. */
  public static Citation of(RegistryRecord item, RecordAddresses addresses, String language) {
    Metadata metadata = item.metadata();
    Genre genre = genre(metadata);
    Citation.Builder citation =
        Citation.builder()
            .firstAuthor(PersonName.parse(metadata.first(DublinCoreElement.CREATOR)))
            .genre(genre)
            .date(metadata.date())
            .set(
                genre.isPart() ? Tag.ATITLE : Tag.TITLE,
                metadata.inLanguage(DublinCoreElement.TITLE, language))
            .set(Tag.PUB, metadata.first(DublinCoreElement.PUBLISHER))
            .set(Tag.DOI, Text.lower(addresses.doi(item)));
    metadata.texts(DublinCoreElement.CREATOR).forEach(citation::author);
    metadata.isbns().forEach(citation::isbn);
    ArticleDetails article = metadata.article();
    if (article != null) {
      citation
          .set(Tag.TITLE, article.journal())
          .set(Tag.VOLUME, article.volume())
          .set(Tag.ISSUE, article.issue())
          .set(Tag.SPAGE, article.firstPage())
          .set(Tag.EPAGE, article.lastPage());
      article.issns().forEach(citation::issn);
    }
    return citation.build();
  }
}
