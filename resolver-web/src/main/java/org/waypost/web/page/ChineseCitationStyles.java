package org.waypost.web.page;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.PersonName;
import org.waypost.citation.Tag;

/** APA and Chicago as Taiwanese journals write them, for which there is no CSL style. */
public final class ChineseCitationStyles {
  private ChineseCitationStyles() {}

  /** As in 王小明（2003）。潮汐與港口。港灣研究，40（4），481-496。 */
  public static String apa(Citation citation) {
    String authors = authors(citation);
    String year =
        "（" + (citation.date() == null ? "無日期" : Integer.toString(citation.date().year())) + "）";
    String title = text(CitationExports.title(citation));
    String number = text(citation.get(Tag.VOLUME)) + around("（", citation.get(Tag.ISSUE), "）");
    String source =
        joined(
            "，",
            CitationExports.container(citation),
            number,
            CitationExports.pages(citation, "-"),
            CitationExports.publisher(citation));
    return sentence((authors.isEmpty() ? title : authors) + year)
        + sentence(authors.isEmpty() ? "" : title)
        + sentence(source);
  }

  /** As in 王小明，「潮汐與港口」，港灣研究40卷，4期（2003）：481-496。 */
  public static String chicago(Citation citation) {
    String year = citation.date() == null ? "" : Integer.toString(citation.date().year());
    String title = text(CitationExports.title(citation));
    String container = text(CitationExports.container(citation));
    String number =
        joined(
            "，",
            around("", citation.get(Tag.VOLUME), "卷"),
            around("", citation.get(Tag.ISSUE), "期"));
    String source = joined(container.matches(".*[\\p{IsHan}）》」]") ? "" : " ", container, number);
    return sentence(
        joined(
                "，",
                authors(citation),
                citation.genre().isPart() ? around("「", title, "」") : title,
                source)
            + around("（", joined("，", CitationExports.publisher(citation), year), "）")
            + around("：", CitationExports.pages(citation, "-"), ""));
  }

  private static String authors(Citation citation) {
    return CitedAuthors.of(citation).stream()
        .map(PersonName::inverted)
        .collect(Collectors.joining("、"));
  }

  private static String sentence(String text) {
    return text.isEmpty() || text.matches(".*[。？！?!]") ? text : text + "。";
  }

  private static String around(String before, @Nullable String text, String after) {
    return text(text).isEmpty() ? "" : before + text + after;
  }

  private static String joined(String separator, @Nullable String... parts) {
    return Arrays.stream(parts)
        .map(ChineseCitationStyles::text)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(separator));
  }

  private static String text(@Nullable String text) {
    return requireNonNullElse(text, "");
  }
}
