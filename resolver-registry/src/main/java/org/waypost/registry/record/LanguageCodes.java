package org.waypost.registry.record;

import com.ibm.icu.util.ULocale;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waypost.text.Text;

/** Converts between language tags and the three-letter codes of library catalogues. */
public final class LanguageCodes {
  /** Where ISO 639-2/B differs from the codes that the JDK knows. */
  private static final Map<String, String> BIBLIOGRAPHIC =
      Stream.of(
              "sq:alb hy:arm eu:baq my:bur zh:chi cs:cze nl:dut fr:fre ka:geo de:ger el:gre is:ice mk:mac mi:mao ms:may fa:per ro:rum sk:slo bo:tib cy:wel"
                  .split(" "))
          .collect(
              Collectors.toUnmodifiableMap(
                  pair -> pair.substring(0, 2), pair -> pair.substring(3)));

  private static final Pattern TAG = Pattern.compile("[a-zA-Z]{2,3}([-_][a-zA-Z0-9]{2,8}){0,3}");
  private static final Map<String, String> TAGS = new HashMap<>(Map.of("中文", "zh", "英文", "en"));

  static {
    for (String tag : ULocale.getISOLanguages()) {
      if (tag.length() != 2) continue;
      ULocale language = new ULocale(tag);
      TAGS.put(language.getISO3Language(), tag);
      TAGS.put(Text.lower(Locale.forLanguageTag(tag).getDisplayLanguage(Locale.ENGLISH)), tag);
    }
    BIBLIOGRAPHIC.forEach((tag, code) -> TAGS.put(code, tag));
  }

  private LanguageCodes() {}

  /** A tag for {@code xml:lang}, from a tag, a code or an English name; empty for anything else. */
  public static String tag(String language) {
    if (language.isEmpty()) return "";
    String known = TAGS.get(Text.lower(language));
    if (known != null) return known;
    if (!TAG.matcher(language).matches()) return "";
    String tag = language.replace('_', '-');
    String first = Text.before(tag, '-');
    return Text.lower(first) + tag.substring(first.length());
  }

  /**
   * The three-letter code in DOAJ's list, or the empty string. The list has only languages with a
   * two-letter tag.
   */
  public static String doaj(String language) {
    String tag = Text.before(tag(language), '-');
    // The list also lacks Bihari, and ISO has withdrawn the other two.
    if (tag.length() != 2 || List.of("bh", "mo", "sh").contains(tag)) return "";
    return BIBLIOGRAPHIC.getOrDefault(tag, new ULocale(tag).getISO3Language());
  }
}
