package org.waypost.web.page;

import static java.util.Objects.requireNonNull;

import de.undercouch.citeproc.CSL;
import de.undercouch.citeproc.ItemDataProvider;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import de.undercouch.citeproc.csl.CSLName;
import de.undercouch.citeproc.csl.CSLNameBuilder;
import de.undercouch.citeproc.csl.CSLType;
import de.undercouch.citeproc.helper.json.StringJsonBuilderFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.PersonName;
import org.waypost.citation.Tag;
import org.waypost.text.Text;

/** A style of citation. Loading one is slow, so its processor is kept and used in turn. */
public final class CitationStyle {
  public static final List<CitationStyle> ALL =
      List.of(
          new CitationStyle("APA", "apa"),
          new CitationStyle("Chicago", "chicago-notes-bibliography"));

  private static final Pattern TOKEN = Pattern.compile("<[^>]*>|[^<]+");
  private static final int LONGEST_FIELD = 1000;

  /** A stretch of a formatted citation, as plain text. */
  public record Run(String text, boolean italic) {}

  private final String name;
  private final String file;
  private final OneItem provider = new OneItem();
  private @Nullable CSL processor;

  private CitationStyle(String name, String file) {
    this.name = name;
    this.file = file;
  }

  public String name() {
    return name;
  }

  public synchronized List<Run> format(Citation citation) {
    try {
      if (processor == null) processor = new CSL(provider, file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    provider.item = item(citation);
    processor.reset();
    processor.setOutputFormat("html");
    processor.registerCitationItems("item");
    return runs(String.join("", processor.makeBibliography().getEntries()).strip());
  }

  /** The citation as CSL JSON. */
  public static String json(Citation citation) {
    return item(citation).toJson(new StringJsonBuilderFactory().createJsonBuilder()).toString();
  }

  /** Only the italics are taken from the processor's HTML, so that no markup can pass through. */
  private static List<Run> runs(String html) {
    List<Run> runs = new ArrayList<>();
    boolean italic = false;
    for (Matcher token = TOKEN.matcher(html); token.find(); ) {
      if (token.group().startsWith("<")) {
        italic = token.group().contains("italic");
      } else {
        runs.add(new Run(Text.unescapeHtml(token.group()), italic));
      }
    }
    return runs;
  }

  private static CSLItemData item(Citation citation) {
    CSLItemDataBuilder item =
        new CSLItemDataBuilder()
            .id("item")
            .type(type(citation.genre()))
            .title(cut(CitationExports.title(citation)))
            .containerTitle(cut(CitationExports.container(citation)))
            .volume(number(citation.get(Tag.VOLUME)))
            .issue(number(citation.get(Tag.ISSUE)))
            .edition(number(citation.get(Tag.EDITION)))
            .publisher(cut(CitationExports.publisher(citation)))
            .URL(CitationExports.address(citation));
    // Chicago takes an article with a DOI and no volume for one that is ahead of print.
    String doi = cut(citation.get(Tag.DOI));
    if (doi != null && citation.has(Tag.VOLUME)) {
      item.DOI(doi);
    } else if (doi != null) {
      item.URL("https://doi.org/" + doi);
    }
    String pages = number(CitationExports.pages(citation, "-"));
    if (pages != null) item.page(pages);
    List<PersonName> authors = CitedAuthors.of(citation);
    if (!authors.isEmpty()) {
      item.author(authors.stream().map(CitationStyle::name).toArray(CSLName[]::new));
    }
    if (citation.date() != null) item.issued(citation.date().year());
    return item.build();
  }

  private static CSLName name(PersonName name) {
    return name.given().isEmpty()
        ? new CSLNameBuilder().literal(name.family()).build()
        : new CSLNameBuilder().family(name.family()).given(name.given()).build();
  }

  private static @Nullable String cut(@Nullable String text) {
    return text == null || text.length() <= LONGEST_FIELD
        ? text
        : text.substring(0, LONGEST_FIELD) + "…";
  }

  /** The processor parses these, and fails on what is no number of a sane size. */
  private static @Nullable String number(@Nullable String text) {
    return text == null || text.length() > 30 || text.matches(".*[0-9]{10}.*") ? null : text;
  }

  private static CSLType type(Genre genre) {
    return switch (genre) {
      case ARTICLE -> CSLType.ARTICLE_JOURNAL;
      case PREPRINT -> CSLType.ARTICLE;
      case PROCEEDING -> CSLType.PAPER_CONFERENCE;
      case BOOKITEM -> CSLType.CHAPTER;
      case DISSERTATION -> CSLType.THESIS;
      case PATENT -> CSLType.PATENT;
      case REPORT -> CSLType.REPORT;
      case BOOK, JOURNAL, CONFERENCE, DOCUMENT, UNKNOWN -> CSLType.BOOK;
    };
  }

  private static final class OneItem implements ItemDataProvider {
    @Nullable CSLItemData item;

    @Override
    public CSLItemData retrieveItem(String id) {
      return requireNonNull(item);
    }

    @Override
    public List<String> getIds() {
      return List.of("item");
    }
  }
}
