package org.waypost.citation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ISSNs and ISBNs found in a field that may hold several, with labels and notes between. */
public record StandardNumbers(List<Issn> issns, List<Isbn> isbns) {
  private static final StandardNumbers NONE = new StandardNumbers(List.of(), List.of());
  private static final Pattern CANDIDATE =
      Pattern.compile(
          "(?<![0-9])(?<![0-9]-)(?:97[89](?:[- ]?[0-9]){10}|(?:[0-9]-?){9}[0-9Xx]|[0-9]{4} ?[-‐‑–]? ?[0-9]{3}[0-9Xx])(?!-?[0-9])");

  public static StandardNumbers in(String text) {
    if (text.isEmpty()) return NONE;
    Issn issn = Issn.parse(text);
    if (issn != null) return new StandardNumbers(List.of(issn), List.of());
    Isbn isbn = Isbn.parse(text);
    if (isbn != null) return new StandardNumbers(List.of(), List.of(isbn));

    List<Issn> issns = new ArrayList<>();
    List<Isbn> isbns = new ArrayList<>();
    for (Matcher found = CANDIDATE.matcher(text); found.find(); ) {
      // Digits inside a vendor's code, such as edsgao.12345678, are a number only by accident.
      boolean inCode = found.start() > 0 && isGlued(text, found.start());
      issn = Issn.parse(found.group().replace(" ", ""));
      isbn = Isbn.parse(found.group());
      if (issn != null && !inCode) issns.add(issn);
      if (isbn != null && !inCode) isbns.add(isbn);
    }
    return new StandardNumbers(List.copyOf(issns), List.copyOf(isbns));
  }

  private static boolean isGlued(String text, int start) {
    char before = text.charAt(start - 1);
    boolean labelled =
        text.regionMatches(true, start - 4, "issn", 0, 4)
            || text.regionMatches(true, start - 4, "isbn", 0, 4);
    return before == '.' || (before < 0x80 && Character.isLetter(before) && !labelled);
  }

  public boolean isEmpty() {
    return issns.isEmpty() && isbns.isEmpty();
  }
}
