package org.waypost.registry.harvest;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;

/**
 * Parses journal, volume, issue, year and pages from a free-text citation, such as one in {@code
 * dc:source}.
 */
final class SourceCitationParser {
  private static final int LONGEST = 2000;
  private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
  private static final String NUMBER =
      "\\.? ?([A-Z]?[0-9]+[A-Z]?(?:[-/][0-9]+)?|(?<= )[IVXLC]+(?!\\p{L}))";
  private static final String RANGE =
      "([A-Za-z]{0,3}[0-9][\\w.]*?|[ivxlcIVXLC]+)(?: ?[-–—]+ ?(\\w+))?";
  private static final List<Pattern> VOLUME =
      labelled("[卷巻]", "vol(?:ume|umen)?|v|bd|band|jg|том|т|cilt|tomo?|tome|호");
  private static final List<Pattern> ISSUE =
      labelled("[期号號]", "n[oº°]|n\\.[oº°]|n[uú]m(?:ero|éro|ber)?|nr|n|№|issue|iss|sayı|heft|번호");
  private static final Pattern YEAR =
      Pattern.compile("[(（]([12][0-9]{3})[^)）]{0,6}[)）]|(?<![0-9-])((?:19|20)[0-9]{2})(?![0-9-])");
  private static final Pattern PAGES =
      Pattern.compile(
          "(?:(?:pp?|p[aá]gs?|pages?|hal|hlm|str|ss?|с)(?:\\. ?| ))?"
              + RANGE
              + "(?:, ?[0-9][0-9, –-]*)?\\.?",
          FLAGS);
  private static final Pattern WHOLE_WORK = Pattern.compile("^.*, pp?\\. ?[\\w–-]+ in ");
  private static final Pattern COMMAS =
      Pattern.compile(
          "(\\D.{1,300}?) ?, ([0-9][\\w/-]{0,12})(?: ?\\(([^()]{1,30})\\))?(?:[,.:] ?(?:pp?\\. ?)?"
              + RANGE
              + ")?(?:[,.] (?:\\(|ISSN|DOI|ISBN).*|\\.)?");
  private static final Pattern BEFORE_ISSN = Pattern.compile("(\\D[^.]{1,300}?) ?\\. ISSN .*");

  /** Where an article was published. A part that the citation does not give is empty. */
  record Place(
      String journal,
      String volume,
      String issue,
      String year,
      String firstPage,
      String lastPage) {}

  private SourceCitationParser() {}

  /** In Chinese a label may stand after its number or, as OJS has it, before. */
  private static List<Pattern> labelled(String han, String words) {
    return List.of(
        Pattern.compile("([0-9]+(?:[-/][0-9]+)?) ?" + han),
        Pattern.compile("(?:" + han + "|(?<!\\p{L})(?:" + words + "))" + NUMBER, FLAGS));
  }

  /** Parses OJS's form: {@code journal; volume number (year): the issue's title; pages}. */
  static @Nullable Place ojs(String source) {
    if (source.length() > LONGEST) return null;
    List<String> parts = List.of(source.split("[;；] ?"));
    if (parts.size() < 2) return null;
    int at =
        IntStream.range(1, parts.size()).filter(i -> isIssue(parts.get(i))).findFirst().orElse(1);
    Matcher pages = PAGES.matcher(parts.get(parts.size() - 1));
    boolean paged = pages.matches() && (parts.size() > at + 1 || !isIssue(parts.get(at)));
    if (!paged && !isIssue(parts.get(at))) return null;
    String issue = paged && parts.size() == at + 1 ? "" : numbering(parts.get(at));
    boolean labelsFirst = issue.matches("\\D*[卷巻期号號] ?[0-9].*");
    String volume = number(VOLUME, issue, labelsFirst);
    String number = number(ISSUE, issue, labelsFirst);
    String year =
        YEAR.matcher(parts.get(at))
            .results()
            .sorted(Comparator.comparing(found -> found.group(1) == null))
            .map(found -> requireNonNullElse(found.group(1), found.group()))
            .filter(
                found -> !issue.isEmpty() && (issue.contains("(" + found) || !found.equals(number)))
            .findFirst()
            .orElse("");
    return new Place(
        String.join("; ", parts.subList(0, at)),
        volume,
        number,
        year,
        paged ? pages.group(1) : "",
        paged ? requireNonNullElse(pages.group(2), "") : "");
  }

  /** The issue's own title may have numbers in it too, which count only if no others are given. */
  private static String numbering(String issue) {
    String beforeTitle = issue.split("[:：]", 2)[0];
    return isLabelled(beforeTitle) ? beforeTitle : issue;
  }

  private static boolean isLabelled(String part) {
    return Stream.concat(VOLUME.stream(), ISSUE.stream())
        .anyMatch(label -> label.matcher(part).find());
  }

  private static boolean isIssue(String part) {
    return isLabelled(part) || YEAR.matcher(part).find();
  }

  private static String number(List<Pattern> forms, String text, boolean labelsFirst) {
    return forms.stream()
        .skip(labelsFirst ? 1 : 0)
        .flatMap(form -> form.matcher(text).results())
        .map(found -> found.group(1))
        .findFirst()
        .orElse("");
  }

  /** Parses the form of Zenodo and EPrints: {@code journal, volume (issue), pages}. */
  static @Nullable Place withCommas(String citation) {
    if (citation.length() > LONGEST) return null;
    // A record for part of an article begins by citing the article: "title, pp. 1-9 in journal".
    Matcher parts = COMMAS.matcher(WHOLE_WORK.matcher(citation).replaceFirst(""));
    if (parts.matches()
        && (parts.group(3) != null || parts.group(4) != null || citation.contains("ISSN"))) {
      return new Place(
          parts.group(1),
          parts.group(2),
          requireNonNullElse(parts.group(3), ""),
          "",
          requireNonNullElse(parts.group(4), ""),
          lastPage(parts.group(4), parts.group(5)));
    }
    Matcher bare = BEFORE_ISSN.matcher(citation);
    return bare.matches() ? new Place(bare.group(1), "", "", "", "", "") : null;
  }

  /** Expands a shortened last page: 750-1 ends on page 751. */
  private static String lastPage(@Nullable String first, @Nullable String last) {
    if (first == null || last == null) return "";
    return Text.isDigits(first + last) && last.length() < first.length()
        ? first.substring(0, first.length() - last.length()) + last
        : last;
  }
}
