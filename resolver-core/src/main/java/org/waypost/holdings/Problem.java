package org.waypost.holdings;

import org.jspecify.annotations.Nullable;
import org.waypost.yaml.ConfigException;
import org.waypost.yaml.Place;

/**
 * Something for staff to look at in one of their files.
 *
 * @param line the first line that has the problem, or 0 for the whole file
 * @param count how many lines have it
 */
public record Problem(
    String file,
    int line,
    @Nullable String column,
    @Nullable String value,
    Severity severity,
    String message,
    int count) {
  public enum Severity {
    ERROR,
    WARNING
  }

  public static Problem error(String file, int line, String message) {
    return new Problem(file, line, null, null, Severity.ERROR, message, 1);
  }

  public static Problem warning(String file, int line, String message) {
    return new Problem(file, line, null, null, Severity.WARNING, message, 1);
  }

  public static Problem warning(Place place, String message) {
    return warning(place.file(), place.line(), message);
  }

  public static Problem of(ConfigException e) {
    return error(e.file(), e.line(), e.problem());
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ", line " + line : "") + ": " + message;
  }
}
