package org.waypost.upkeep;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.config.KnowledgeBase;
import org.waypost.holdings.Column;
import org.waypost.holdings.Holdings;
import org.waypost.holdings.KbartReader;
import org.waypost.holdings.Problem;
import org.waypost.yaml.ConfigException;

/**
 * What a new file would do to a package.
 *
 * @param before null if the package is new, or its file is unusable
 */
public record HoldingsReplacement(@Nullable Holdings before, Holdings after) {
  /** Reads both files, or throws a {@link ConfigException} if the new one is unusable. */
  public static HoldingsReplacement of(Path old, Path fresh, @Nullable Charset charset) {
    Holdings after = KbartReader.read(fresh, old.getFileName().toString(), charset);
    try {
      return new HoldingsReplacement(KbartReader.read(old, old.toString(), charset), after);
    } catch (ConfigException missingOrBroken) {
      return new HoldingsReplacement(null, after);
    }
  }

  public int rowsBefore() {
    return before == null ? 0 : before.size();
  }

  public boolean losesHalf() {
    return after.size() * 2L < rowsBefore();
  }

  /** A provider that renames a column would leave every row without its link or its limits. */
  public @Nullable Column lostColumn() {
    if (before == null) {
      return null;
    }
    return Stream.of(
            Column.TITLE_URL,
            Column.DATE_FIRST_ISSUE_ONLINE,
            Column.DATE_LAST_ISSUE_ONLINE,
            Column.EMBARGO_INFO)
        .filter(column -> filled(after, column) == 0)
        .filter(column -> filled(before, column) > Math.max(2, before.size() / 10))
        .findFirst()
        .orElse(null);
  }

  private static long filled(Holdings holdings, Column column) {
    return holdings.stream().filter(row -> !row.get(column).isEmpty()).count();
  }

  public HoldingsDiff changes() {
    return HoldingsDiff.between(before, after);
  }

  /** What {@code waypost check} would say of the new file, on the terms that it would have. */
  public List<Problem> problems(KnowledgeBase base, LocalDate today, int mostValues) {
    List<Problem> problems = new ArrayList<>();
    new PackageCheck(base, base.settings().packageOf(after.file(), after), today, mostValues)
        .run(problems);
    return problems;
  }
}
