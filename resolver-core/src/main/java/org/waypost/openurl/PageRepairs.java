package org.waypost.openurl;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.FindingCode;
import org.waypost.citation.Numbering;
import org.waypost.citation.Tag;
import org.waypost.text.Text;

/** Derives a start page and an end page from whatever was sent in spage, epage and pages. */
final class PageRepairs {
  private static final Pattern LABEL = Pattern.compile("(?i)^(?:pp?\\.|pp? |pages? )\\s*");
  private static final Pattern EXTENT =
      Pattern.compile("(?i)[0-9\\]] ?(?:pages?|pp?|leaves|seiten|s)\\b");
  private static final Pattern DASH = Pattern.compile(" ?[-–—‐]+ ?");

  private record Range(@Nullable String start, @Nullable String end) {}

  private PageRepairs() {}

  static void repair(Citation.Builder citation, FindingCollector findings) {
    Range spage = read(Tag.SPAGE, citation, findings);
    Range epage = read(Tag.EPAGE, citation, findings);
    Range pages = read(Tag.PAGES, citation, findings);
    citation.set(Tag.SPAGE, spage.start()).fill(Tag.SPAGE, pages.start());
    citation
        .set(Tag.EPAGE, epage.end())
        .fill(Tag.EPAGE, epage.start())
        .fill(Tag.EPAGE, spage.end())
        .fill(Tag.EPAGE, pages.end());
    if (pages.start() == null) citation.set(Tag.PAGES, null);
    lengthenEnd(citation, findings);
  }

  private static Range read(Tag tag, Citation.Builder citation, FindingCollector findings) {
    String value = citation.get(tag);
    if (value == null || Text.isDigits(value)) return new Range(value, null);
    Range range = range(Text.excerpt(value));
    String regular =
        tag == Tag.PAGES && range.end() != null ? range.start() + "-" + range.end() : range.start();
    if (!value.equals(regular)) findings.note(tag.key(), FindingCode.IRREGULAR_PAGES, value);
    return range;
  }

  private static Range range(String value) {
    // What follows a comma or semicolon is a note: ", 23 pp.", "; discussion 567".
    String text =
        LABEL
            .matcher(Text.before(Text.before(Text.before(value, ','), ';'), '('))
            .replaceFirst("")
            .strip();
    String[] ends = DASH.split(text, -1);
    // "xii, 110 pages" is the size of a book, not a place in it.
    if (ends.length == 1
        && EXTENT.matcher(Text.before(value, '(')).find()
        && !Text.isDigits(text)) {
      return new Range(null, null);
    }
    // Section pages: 12-1-12-9 runs from 12-1 to 12-9.
    if (ends.length == 4) {
      return new Range(page(ends[0] + "-" + ends[1]), page(ends[2] + "-" + ends[3]));
    }
    return new Range(page(ends[0]), ends.length > 1 ? page(ends[1]) : null);
  }

  /** A page has a digit or is a Roman numeral. */
  private static @Nullable String page(String text) {
    String whole = Text.stripEnd(text, " .:+");
    String firstWord = Text.before(whole, ' ');
    String page = hasDigit(firstWord) ? firstWord : whole;
    return hasDigit(page) || Numbering.isRoman(page) ? page : null;
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(c -> Text.isDigit((char) c));
  }

  /** Indexes write 108-20 for 108-120. */
  private static void lengthenEnd(Citation.Builder citation, FindingCollector findings) {
    String start = citation.get(Tag.SPAGE);
    String end = citation.get(Tag.EPAGE);
    if (start == null || end == null || end.length() >= start.length() || !Text.isDigits(end)) {
      return;
    }
    int kept = start.length() - end.length();
    if (!Text.isDigits(start.substring(kept)) || end.compareTo(start.substring(kept)) <= 0) return;
    String whole = start.substring(0, kept) + end;
    findings.note("epage", FindingCode.SHORTENED_END_PAGE, end, whole);
    citation.set(Tag.EPAGE, whole);
  }
}
