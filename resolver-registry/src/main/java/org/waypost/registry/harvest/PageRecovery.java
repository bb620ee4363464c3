package org.waypost.registry.harvest;

import java.io.StringReader;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waypost.xml.XmlException;
import org.waypost.xml.XmlStream;

/**
 * Repairs an OAI-PMH page that is not well formed, so that one bad record does not lose the others.
 */
final class PageRecovery {
  private static final String PREFIXED = "(?:[\\w.-]++:)?";

  /**
   * The start of an OAI record. The header tells it from a metadata format's own "record" element.
   */
  private static final Pattern START =
      Pattern.compile("<" + PREFIXED + "record(?:\\s[^<>]*+)?>\\s*+<" + PREFIXED + "header[\\s>]");

  private static final Pattern END = Pattern.compile("</" + PREFIXED + "record\\s*+>");
  private static final Pattern HEADER_END = Pattern.compile("</" + PREFIXED + "header\\s*+>");
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_:.-]*+";
  private static final String ATTRIBUTE = "\\s++" + NAME + "\\s*+=\\s*+(?:\"[^\"<]*+\"|'[^'<]*+')";

  /**
   * Matches markup to keep (group 1), a declaration to drop (group 2), or a stray "&lt;" to escape.
   */
  private static final Pattern BRACKET =
      Pattern.compile(
          "(?s)(<!\\[CDATA\\[.*?(?:]]>|\\z)|<!--.*?(?:-->|\\z)|</?"
              + NAME
              + "(?:"
              + ATTRIBUTE
              + "){0,100}+\\s*+/?>)|(<\\?[^<>]*+>)|<");

  private static final Pattern PREFIX = Pattern.compile("[<\\s](?!xml)([A-Za-z_][\\w.-]{0,40}+):");

  private PageRecovery() {}

  /**
   * Repairs each record. The text around them is left alone, so a truncated page is still refused.
   */
  static String page(String text) {
    List<Integer> starts = START.matcher(text).results().map(MatchResult::start).toList();
    StringBuilder page = new StringBuilder();
    int done = 0;
    for (int i = 0; i < starts.size(); i++) {
      int start = starts.get(i);
      boolean last = i + 1 == starts.size();
      int next = last ? text.length() : starts.get(i + 1);
      int end =
          END.matcher(text)
              .region(start, next)
              .results()
              .mapToInt(MatchResult::end)
              .max()
              .orElse(last ? start : next);
      if (end == start) break;
      page.append(text, done, start).append(record(text.substring(start, end)));
      done = end;
    }
    return page.append(text, done, text.length()).toString();
  }

  /**
   * Returns the repaired record. Failing that it returns only the header, so that the record is not
   * taken for deleted.
   */
  private static String record(String text) {
    String mended =
        BRACKET
            .matcher(text)
            .replaceAll(
                found -> found.group(1) != null ? "$1" : found.group(2) != null ? "" : "&lt;");
    Matcher headerEnd = HEADER_END.matcher(mended);
    String header =
        headerEnd.find() ? mended.substring(mended.indexOf('<', 1), headerEnd.end()) : "";
    return Stream.of(mended, "<record>" + header + "</record>")
        .map(PageRecovery::withPrefixes)
        .filter(PageRecovery::isWellFormed)
        .findFirst()
        .orElse("<record/>");
  }

  /**
   * Declares every prefix that the record uses. Elements are found by their local names, so any
   * namespace will do.
   */
  private static String withPrefixes(String record) {
    return PREFIX
        .matcher(record)
        .results()
        .map(found -> " xmlns:%1$s='urn:%1$s'".formatted(found.group(1)))
        .distinct()
        .collect(Collectors.joining("", "<mended", ">" + record + "</mended>"));
  }

  private static boolean isWellFormed(String element) {
    try {
      XmlStream xml = XmlStream.open(new StringReader(element), false);
      return xml.nextElement() && xml.element().exists() && !xml.nextElement();
    } catch (XmlException e) {
      return false;
    }
  }
}
