package org.waypost.web.api;

import org.jspecify.annotations.Nullable;
import org.waypost.holdings.Problem;
import org.waypost.text.Text;

/** A problem in a file of the configuration; {@code line} is left out for a whole file. */
public record ProblemJson(
    String file,
    @Nullable Integer line,
    @Nullable String column,
    @Nullable String value,
    String severity,
    String message,
    int count) {

  public static ProblemJson of(Problem problem) {
    return of(problem, problem.file());
  }

  /** The problem with its file called by another name. */
  public static ProblemJson of(Problem problem, String file) {
    return new ProblemJson(
        file,
        problem.line() > 0 ? problem.line() : null,
        problem.column(),
        problem.value(),
        Text.key(problem.severity()),
        problem.message(),
        problem.count());
  }
}
