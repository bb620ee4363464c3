package org.waypost.citation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;
import org.waypost.yaml.Folders;
import org.waypost.yaml.YamlNode;

/** ADS's {@code YYYYJJJJJVVVVMPPPPA}: year, journal, volume, qualifier, page, author's initial. */
public final class Bibcode {
  private static final Pattern SHAPE = Pattern.compile("[12][0-9]{3}[A-Za-z][A-Za-z0-9&.-]{14}");
  private static final Pattern PREPRINT =
      Pattern.compile(
          "([0-9]{4})(?:arXiv([0-9]{4})\\.?([0-9]{4,5})|([a-z]+(?:\\.[a-z]+)?)\\.*([0-9]{4,5})).");
  private static final Map<String, Journal> JOURNALS = journals();

  /**
   * @param numbering how the journal's bibcodes depart from volume and page
   */
  private record Journal(String title, List<Issn> issns, Scheme numbering) {}

  private enum Scheme {
    PAGES,
    /** A letter and four digits stand for six digits, of which the first two are the issue. */
    SIX_DIGITS,
    /** The volume's place holds the issue, and the page's an article number. */
    ISSUES
  }

  private Bibcode() {}

  private static Map<String, Journal> journals() {
    return YamlNode.read(Folders.shipped("knowledgebase/bibstems.yaml"))
        .map(
            node ->
                new Journal(
                    node.get("title").text(),
                    node.get("issns").list(issn -> requireNonNull(Issn.parse(issn.text()))),
                    requireNonNullElse(
                        node.get("numbering").ifPresent(scheme -> scheme.choice(Scheme.class)),
                        Scheme.PAGES)));
  }

  /** What the bibcode says, or null if the text is none. */
  public static @Nullable Citation parse(String code) {
    if (!SHAPE.matcher(code).matches()) return null;
    Citation.Builder citation = Citation.builder().date(PartialDate.parse(code.substring(0, 4)));
    Matcher preprint = PREPRINT.matcher(code);
    if (preprint.matches()) return citation.set(Tag.ARXIV, arxiv(preprint)).build();
    String stem = Text.stripEnd(code.substring(4, 9), ".");
    char qualifier = code.charAt(13);
    // The Letters have had their own ISSN since 2010, but not their own bibstem.
    boolean letters = stem.equals("ApJ") && qualifier == 'L' && code.compareTo("2010") > 0;
    Journal journal = JOURNALS.get(letters ? "ApJL" : stem);
    String volume = code.substring(9, 13).replace(".", "");
    if (journal == null || !Text.isDigits(volume)) return citation.build();
    journal.issns().forEach(citation::issn);
    citation.set(Tag.TITLE, journal.title());
    String page = code.substring(14, 18).replace(".", "");
    if (journal.numbering() == Scheme.ISSUES) {
      return citation
          .set(Tag.ISSUE, Integer.valueOf(volume).toString())
          .set(Tag.ARTNUM, page)
          .build();
    }
    return citation
        .set(Tag.VOLUME, volume)
        .set(Tag.SPAGE, page(qualifier, page, journal.numbering()))
        .build();
  }

  private static @Nullable String page(char qualifier, String digits, Scheme numbering) {
    if (!Text.isDigits(digits)) return null;
    if (Character.isLowerCase(qualifier)) {
      return numbering == Scheme.SIX_DIGITS
          ? "%02d%04d".formatted(qualifier - 'a' + 1, Integer.parseInt(digits))
          : null;
    }
    // Q to Z only tell apart the papers that begin on one page.
    return qualifier == '.' || qualifier >= 'Q' ? digits : qualifier + digits;
  }

  private static @Nullable String arxiv(Matcher preprint) {
    if (preprint.group(2) != null) return preprint.group(2) + "." + preprint.group(3);
    String number = "0".repeat(5 - preprint.group(5).length()) + preprint.group(5);
    String archive = preprint.group(4).replace('.', '-');
    boolean known =
        archive.matches(
            "(astro|hep|quant|math)-ph|hep-(th|ex|lat)|nucl-(th|ex)|gr-qc|cond-mat|math|physics|cs|nlin");
    return known ? archive + "/" + preprint.group(1).substring(2) + number : null;
  }
}
