package org.waypost.target;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Tag;
import org.waypost.target.LinkTemplate.Part;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;

/** Compiles {@code https://host/${a:filter|b|'text'}?x=1[&y=${c}]}; see docs/targets.md. */
final class LinkTemplateParser {
  private enum Place {
    START,
    HOST,
    PATH,
    QUERY
  }

  /** A request must never choose the site, so only these and settings may stand before the path. */
  private static final Set<String> SITE_FIELDS = Set.of("title_url", "title_host");

  private final String text;
  private final Set<String> required = new LinkedHashSet<>();
  private final Set<String> settings = new LinkedHashSet<>();
  private Place place = Place.START;
  private boolean afterBase;
  private @Nullable String base;
  private int at;

  LinkTemplateParser(String text) {
    this.text = text;
  }

  /** The template, or an {@link IllegalArgumentException} that says what is wrong. */
  LinkTemplate parse() {
    if (WebAddress.hostStart(text) < 0 && !text.startsWith("${")) {
      throw new IllegalArgumentException(
          "the address must start with https://, http:// or a setting such as ${base}");
    }
    List<Part> parts = parts(false);
    if (at < text.length()) {
      throw new IllegalArgumentException("a ']' has no '['; percent-encode a literal one");
    }
    return new LinkTemplate(
        text,
        parts,
        Collections.unmodifiableSet(required),
        Collections.unmodifiableSet(settings),
        base,
        required.stream()
            .map(Tag::named)
            .filter(tag -> tag != null && tag.isIdentifier())
            .findFirst()
            .map(tag -> TemplateField.named(tag.key()))
            .orElse(null));
  }

  private List<Part> parts(boolean optional) {
    List<Part> parts = new ArrayList<>();
    while (at < text.length() && text.charAt(at) != ']') {
      if (take("${")) {
        parts.add(value(optional));
      } else if (take("[")) {
        parts.add(optional());
      } else {
        parts.add(literal());
      }
    }
    return List.copyOf(parts);
  }

  private Part optional() {
    List<Part> parts = parts(true);
    if (!take("]")) {
      throw new IllegalArgumentException("a '[' is not closed; percent-encode a literal one");
    }
    return (source, url) -> {
      int length = url.length();
      if (!LinkTemplate.appendAll(parts, source, url)) {
        url.setLength(length);
      }
      return true;
    };
  }

  private Part literal() {
    int start = at;
    while (at < text.length() && "[]".indexOf(text.charAt(at)) < 0 && !text.startsWith("${", at)) {
      at++;
    }
    String raw = text.substring(start, at);
    if (raw.indexOf('{') >= 0) {
      throw new IllegalArgumentException("a '{' has no '$' before it; write a field as ${name}");
    }
    boolean followsBase = afterBase;
    afterBase = false;
    String afterScheme = place == Place.START ? raw.substring(WebAddress.hostStart(raw)) : raw;
    if (place == Place.START) {
      place = Place.HOST;
    }
    if (place == Place.HOST && afterScheme.contains("/")) {
      place = Place.PATH;
    }
    if (raw.contains("?") || raw.contains("#")) {
      place = Place.QUERY;
    }
    String literal = PercentEncoding.url(raw);
    return (source, url) -> {
      join(url, literal, followsBase);
      return true;
    };
  }

  /**
   * Appends literal text without doubling a separator. A base may end in a slash or have a query
   * already, and a first parameter may be left out.
   */
  private static void join(StringBuilder url, String literal, boolean followsBase) {
    char first = literal.charAt(0);
    char last = url.isEmpty() ? ' ' : url.charAt(url.length() - 1);
    boolean hasQuery = followsBase && first == '?' && url.indexOf("?") >= 0;
    boolean joined =
        (followsBase && first == '/' && last == '/')
            || ((hasQuery || first == '&') && (last == '?' || last == '&'));
    if (!joined) {
      url.append(hasQuery ? '&' : first);
    }
    url.append(literal, 1, literal.length());
  }

  private Part value(boolean optional) {
    List<String> names = new ArrayList<>();
    TemplateField field = term(names);
    boolean hasFallback = text.startsWith("|", at);
    while (take("|")) {
      field = TemplateField.either(field, term(names));
    }
    if (!take("}")) {
      throw new IllegalArgumentException(
          "'}' is missing after '"
              + Text.excerpt(text.substring(text.lastIndexOf("${", at), at))
              + "'");
    }
    if (!optional && !hasFallback) {
      required.addAll(names);
    }
    UnaryOperator<String> encoding = encoding(names);
    afterBase = place == Place.START;
    if (afterBase && !names.isEmpty()) {
      base = names.get(0);
    }
    if (place == Place.START) {
      place = Place.HOST;
    }
    TemplateField finished = field;
    return (source, url) -> {
      String value = finished.of(source);
      String encoded = value == null ? "" : encoding.apply(value);
      url.append(encoded);
      return !encoded.isEmpty();
    };
  }

  private UnaryOperator<String> encoding(List<String> names) {
    if (place == Place.PATH) {
      return PercentEncoding::path;
    }
    if (place == Place.QUERY) {
      return names.size() == 1 && TemplateField.QUERIES.containsAll(names)
          ? value -> value
          : PercentEncoding::queryValue;
    }
    for (String name : names) {
      if (!settings.contains(name) && !SITE_FIELDS.contains(name)) {
        throw new IllegalArgumentException(
            "'"
                + name
                + "' would choose the site; only settings, title_url and title_host may stand before the path");
      }
    }
    if (place == Place.START) {
      return PercentEncoding::url;
    }
    return value ->
        value.chars().allMatch(c -> c == ':' || WebAddress.isHostCharacter((char) c)) ? value : "";
  }

  private TemplateField term(List<String> names) {
    TemplateField field = take("'") ? quoted() : named(name(), names);
    while (take(":")) {
      TemplateField input = field;
      UnaryOperator<String> filter = TemplateFilters.named(name(), take("(") ? argument() : "");
      field =
          source -> {
            String value = input.of(source);
            return value == null || value.isEmpty() ? null : filter.apply(value);
          };
    }
    return field;
  }

  private TemplateField named(String name, List<String> names) {
    names.add(name);
    TemplateField field = TemplateField.named(name);
    if (field != null) {
      return field;
    }
    settings.add(name);
    return source -> source.settings().get(name);
  }

  private TemplateField quoted() {
    int end = text.indexOf('\'', at);
    if (end < 0) {
      throw new IllegalArgumentException("a quote is not closed");
    }
    String constant = text.substring(at, end);
    at = end + 1;
    return source -> constant;
  }

  private String name() {
    int start = at;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || "_-".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    if (at == start) {
      throw new IllegalArgumentException(
          "a name is missing after '"
              + Text.excerpt(text.substring(text.lastIndexOf("${", at), at))
              + "'");
    }
    return text.substring(start, at);
  }

  /** Reads up to the matching bracket. As in a pattern, a backslash escapes the next character. */
  private String argument() {
    int start = at;
    for (int depth = 1; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        at++;
      } else if (c == '(') {
        depth++;
      } else if (c == ')' && --depth == 0) {
        return text.substring(start, at++);
      }
    }
    throw new IllegalArgumentException("a filter's '(' is not closed");
  }

  private boolean take(String token) {
    boolean there = text.startsWith(token, at);
    if (there) {
      at += token.length();
    }
    return there;
  }
}
