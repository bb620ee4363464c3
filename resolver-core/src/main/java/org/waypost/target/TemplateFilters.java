package org.waypost.target;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.waypost.text.Text;
import org.waypost.yaml.NameSuggestion;

/**
 * The filters of the template language. One that gives the empty string leaves its field unknown.
 */
final class TemplateFilters {
  /** Patterns see no longer text than this, so that a request cannot make one run for long. */
  static final int LONGEST_VALUE = 2000;

  private static final List<String> NAMES =
      List.of("nohyphen", "lower", "upper", "pad", "match", "replace");

  private TemplateFilters() {}

  /** The filter of that name, or an {@link IllegalArgumentException} that says what is wrong. */
  static UnaryOperator<String> named(String name, String argument) {
    return switch (name) {
      case "nohyphen" -> value -> value.replace("-", "");
      case "lower" -> Text::lower;
      case "upper" -> value -> value.toUpperCase(Locale.ROOT);
      case "pad" -> pad(argument);
      case "match" -> match(pattern(argument));
      case "replace" -> replace(argument);
      default -> throw new IllegalArgumentException(NameSuggestion.unknown("filter", name, NAMES));
    };
  }

  private static UnaryOperator<String> pad(String argument) {
    if (!Text.isDigits(argument) || argument.length() > 2) {
      throw new IllegalArgumentException("'pad' needs a width, as in pad(2)");
    }
    int width = Integer.parseInt(argument);
    return value ->
        Text.isDigits(value) ? "0".repeat(Math.max(0, width - value.length())) + value : value;
  }

  private static UnaryOperator<String> match(Pattern pattern) {
    return value -> {
      Matcher matcher = pattern.matcher(value);
      if (value.length() > LONGEST_VALUE || !matcher.find()) return "";
      return requireNonNullElse(matcher.group(Math.min(1, matcher.groupCount())), "");
    };
  }

  private static UnaryOperator<String> replace(String argument) {
    int comma = argument.lastIndexOf(',');
    if (comma < 0) {
      throw new IllegalArgumentException(
          "'replace' needs a pattern and a text, as in replace(/,-)");
    }
    Pattern pattern = pattern(argument.substring(0, comma));
    String replacement = Matcher.quoteReplacement(argument.substring(comma + 1));
    return value ->
        value.length() > LONGEST_VALUE ? "" : pattern.matcher(value).replaceAll(replacement);
  }

  private static Pattern pattern(String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException(
          "a filter lacks its pattern, as in match(/journal/(\\d+))");
    }
    try {
      return Pattern.compile(text);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a regular expression (" + e.getDescription() + ")", e);
    }
  }
}
