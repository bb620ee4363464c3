package org.waypost.citation;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waypost.citation.JournalNames.Form;
import org.waypost.citation.JournalNames.Name;
import org.waypost.text.Text;

/**
 * Takes a journal's title apart: first its parallel titles, then its brackets, then its subtitles.
 */
final class JournalNameSplitter {
  private static final int MOST_NAMES = 12;
  private static final Pattern BRACKETS =
      Pattern.compile(" ?(?:\\(([^()]*)(?:\\)|$)|\\[([^\\[\\]]*)(?:]|$))");
  private static final Pattern SECTION =
      Pattern.compile(
          "(?i)(?:section|series|part|sect\\.?|ser\\.?) .+|.+ (?:edition|volume|ed\\.)");
  private static final Pattern PARALLEL = Pattern.compile(" ?= ?");
  private static final Pattern SLASH = Pattern.compile(" [/|] ?|(?<= \\p{L}{1,30})/(?=\\S+ \\S)");

  /** A comma is mostly part of a name, so it counts only before a series or a description. */
  private static final Pattern BEFORE_SUBTITLE =
      Pattern.compile(
          " ?[:：;] ?| [-–—]+ ?|(?<=\\p{Lu}{2})-(?=\\p{Lu}+ \\p{Lu})|(?<=\\p{L}{5})\\. (?!.*\\. )"
              + "|-(?=(?:Revue|Revista|Journal|Zeitschrift|Part|Series|Section|An?|The) )"
              + "|, (?=[0-9]|(?i:part|section|series|vol|new series|an?|the)\\b)|(?<= \\p{Lu}), ");

  /** What stands at the end of a name without any sign before it. */
  private static final Pattern TAIL =
      Pattern.compile(
          "(?i),? (?:(?:new|second|third|[0-9]+(?:st|nd|rd|th)) series|n\\. ?s\\.|online|magazine"
              + "|(?:of the )?(?:united states of america|u\\.? ?s\\.? ?a\\.?))\\.?$");

  private final Map<String, Name> names = new LinkedHashMap<>();
  private final String title;
  private String subtitle = "";

  JournalNameSplitter(Name whole) {
    title = whole.text();
    names.put(whole.key(), whole);
  }

  JournalNames split() {
    String bare = BRACKETS.matcher(title).replaceAll("").strip();
    Form form = Form.WHOLE;
    List<String> inBrackets =
        BRACKETS
            .matcher(title)
            .results()
            .map(found -> requireNonNullElse(found.group(1), found.group(2)))
            .toList();
    for (String inner : inBrackets) {
      if (JournalNames.isAcronymOf(bare, inner)) add(inner, Form.WITHOUT_ACRONYM);
      boolean acronym = JournalNames.isAcronymOf(inner, bare);
      if (acronym) add(inner, Form.SHORTENED);
      if (subtitle.isEmpty() && SECTION.matcher(inner).matches()) subtitle = inner;
      form = weaker(form, acronym ? Form.WITHOUT_ACRONYM : Form.SHORTENED);
    }
    add(bare, form);
    for (String parallel : PARALLEL.split(bare, -1)) {
      add(parallel, form);
      String[] parts = SLASH.split(parallel, -1);
      boolean acronym = parts.length == 2 && JournalNames.isAcronymOf(parts[1].strip(), parts[0]);
      for (int i = 0; i < parts.length; i++) {
        subtitles(
            parts[i].strip(),
            parts.length == 1
                ? form
                : weaker(form, acronym && i == 0 ? Form.WITHOUT_ACRONYM : Form.SHORTENED));
      }
    }
    return new JournalNames(List.copyOf(names.values()), subtitle);
  }

  private void subtitles(String part, Form form) {
    addWithoutEnds(part, form);
    Matcher cut = BEFORE_SUBTITLE.matcher(part);
    while (cut.find() && names.size() < MOST_NAMES) {
      String head = part.substring(0, cut.start());
      String tail = Text.stripEnd(part.substring(cut.end()), ". ");
      if (JournalNames.isAcronymOf(tail, head)) {
        addWithoutEnds(head, weaker(form, Form.WITHOUT_ACRONYM));
        add(tail, Form.SHORTENED);
      } else if (JournalNames.isAcronymOf(head, tail)) {
        addWithoutEnds(tail, weaker(form, Form.WITHOUT_ACRONYM));
        add(head, Form.SHORTENED);
      } else if (!head.isEmpty()) {
        addWithoutEnds(head, Form.SHORTENED);
        if (subtitle.isEmpty()) subtitle = tail;
      }
    }
  }

  /** Adds the name, and what is left of it without an acronym or a series at either end. */
  private void addWithoutEnds(String name, Form form) {
    add(name, form);
    int first = name.indexOf(' ');
    int last = name.lastIndexOf(' ');
    if (first < 0) return;
    String tail = name.substring(first + 1);
    String head = name.substring(0, last);
    if (isBareAcronym(name.substring(0, first), tail)) {
      add(tail, weaker(form, Form.WITHOUT_ACRONYM));
    }
    if (isBareAcronym(name.substring(last + 1), head)) {
      add(head, weaker(form, Form.WITHOUT_ACRONYM));
    }
    add(TAIL.matcher(name).replaceFirst(""), Form.SHORTENED);
  }

  /** With no sign beside it, only the exact initials pass for an acronym. */
  private static boolean isBareAcronym(String word, String title) {
    return word.length() > 2
        && word.chars().allMatch(Character::isUpperCase)
        && Abbreviation.initialsOf(Titles.words(title)).startsWith(Text.lower(word));
  }

  private void add(String text, Form form) {
    Name name = Name.of(text.strip(), form);
    if (name.key().length() > 1 && names.size() < MOST_NAMES) names.putIfAbsent(name.key(), name);
  }

  private static Form weaker(Form one, Form other) {
    return one.compareTo(other) > 0 ? one : other;
  }
}
