package org.waypost.holdings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;

/** Collects the warnings about one file, and groups repeats so that a bad column is not a flood. */
final class FileWarnings {
  private static final int LINES_SHOWN = 5;

  private record Kind(@Nullable Column column, String complaint) {}

  private static final class Group {
    final List<Integer> lines = new ArrayList<>();
    int count;

    void add(int line) {
      if (count++ < LINES_SHOWN) lines.add(line);
    }

    String lineList() {
      return lines.stream().map(String::valueOf).collect(Collectors.joining(", "))
          + (count > lines.size() ? ", …" : "");
    }
  }

  private final String file;
  private final int mostValues;
  private final Map<Kind, Map<String, Group>> byValue = new LinkedHashMap<>();
  private final Map<Kind, Group> overflow = new HashMap<>();

  /** Up to {@code mostValues} different values are quoted for each kind of problem. */
  FileWarnings(String file, int mostValues) {
    this.file = file;
    this.mostValues = mostValues;
  }

  void add(int line, String complaint) {
    add(line, null, "", complaint);
  }

  void add(int line, @Nullable Column column, String value, String complaint) {
    Kind kind = new Kind(column, complaint);
    Map<String, Group> values = byValue.computeIfAbsent(kind, unused -> new LinkedHashMap<>());
    String shown = Text.excerpt(value);
    if (values.containsKey(shown) || values.size() < mostValues) {
      values.computeIfAbsent(shown, unused -> new Group()).add(line);
    } else {
      overflow.computeIfAbsent(kind, unused -> new Group()).add(line);
    }
  }

  List<Problem> toList() {
    List<Problem> problems = new ArrayList<>();
    byValue.forEach(
        (kind, values) -> {
          String column = kind.column() == null ? null : kind.column().key();
          values.forEach(
              (value, group) -> {
                String subject =
                    column == null ? "" : column + (value.isEmpty() ? " " : " '" + value + "' ");
                String repeats =
                    group.count == 1
                        ? ""
                        : " (" + group.count + " rows: lines " + group.lineList() + ")";
                problems.add(
                    problem(
                        group,
                        column,
                        column == null ? null : value,
                        subject + kind.complaint() + repeats));
              });
          Group rest = overflow.get(kind);
          if (rest != null) {
            problems.add(
                problem(
                    rest,
                    column,
                    null,
                    "in "
                        + rest.count
                        + " more rows, "
                        + column
                        + " "
                        + kind.complaint()
                        + " (lines "
                        + rest.lineList()
                        + ")"));
          }
        });
    return problems;
  }

  private Problem problem(
      Group group, @Nullable String column, @Nullable String value, String message) {
    return new Problem(
        file, group.lines.get(0), column, value, Problem.Severity.WARNING, message, group.count);
  }
}
