package org.waypost.config;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;
import org.waypost.text.Wording;
import org.waypost.yaml.Folders;
import org.waypost.yaml.NameSuggestion;
import org.waypost.yaml.YamlNode;

/** The languages that readers can have, and which one a reader gets. */
public final class Languages {
  private static final int LONGEST_HEADER = 200;

  private final List<Wording> all;

  /** Readers' browsers send few different headers, and parsing one is slow. */
  private final Cache<String, Wording> byHeader = Caffeine.newBuilder().maximumSize(500).build();

  private Languages(List<Wording> all) {
    this.all = all;
  }

  /** The shipped languages and the folder's, or of those only the ones that the settings list. */
  static Languages read(Path folder, YamlNode listed) {
    Map<String, Wording> known = new LinkedHashMap<>(Map.of("en", Wording.ENGLISH));
    for (String tag : List.of("zh-Hant", "zh-Hans")) {
      known.put(tag, Wording.ENGLISH.withShipped(tag));
    }
    for (Path file : Folders.files(folder)) {
      String tag = MessageFile.language(file);
      Wording base =
          known.getOrDefault(
              tag,
              known.getOrDefault(
                  shippedFor(Locale.forLanguageTag(tag)), requireNonNull(known.get("en"))));
      known.put(tag, MessageFile.read(file, base));
    }
    List<Wording> offered =
        listed.list(
            node -> {
              Wording words = known.get(node.text());
              if (words == null) {
                throw node.error(NameSuggestion.unknown("language", node.text(), known.keySet()));
              }
              return words;
            });
    return new Languages(offered.isEmpty() ? List.copyOf(known.values()) : offered);
  }

  /** The first is for readers who ask for none of them. */
  public List<Wording> all() {
    return all;
  }

  public @Nullable Wording named(String tag) {
    for (Wording words : all) {
      if (words.language().equalsIgnoreCase(tag)) return words;
    }
    return null;
  }

  public Wording accepted(String acceptLanguage) {
    return acceptLanguage.isEmpty() || acceptLanguage.length() > LONGEST_HEADER
        ? all.get(0)
        : byHeader.get(acceptLanguage, this::best);
  }

  private Wording best(String acceptLanguage) {
    try {
      return Locale.LanguageRange.parse(acceptLanguage).stream()
          .filter(range -> range.getWeight() > 0)
          .flatMap(range -> fitting(Locale.forLanguageTag(range.getRange())))
          .findFirst()
          .orElse(all.get(0));
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return all.get(0);
    }
  }

  private Stream<Wording> fitting(Locale wanted) {
    return Stream.concat(
        Stream.of(wanted.toLanguageTag(), shippedFor(wanted))
            .flatMap(tag -> Stream.ofNullable(named(tag))),
        all.stream()
            .filter(words -> Text.before(words.language(), '-').equals(wanted.getLanguage())));
  }

  /** Browsers name Chinese by region, where the script is what counts. */
  private static String shippedFor(Locale locale) {
    if (!locale.getLanguage().equals("zh")) return locale.getLanguage();
    if (!locale.getScript().isEmpty()) return "zh-" + locale.getScript();
    return Set.of("TW", "HK", "MO").contains(locale.getCountry()) ? "zh-Hant" : "zh-Hans";
  }
}
