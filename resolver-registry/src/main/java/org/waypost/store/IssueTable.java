package org.waypost.store;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.JournalIssue;
import org.waypost.registry.record.Owner;

/** The table of journal issues, whose article counts are updated as records change. */
public record IssueTable(Database database) {
  /** Each journal's issues together, the oldest first. */
  public List<JournalIssue> all() {
    return select("ORDER BY journal");
  }

  public List<JournalIssue> of(String journal) {
    return select("WHERE journal = ?", journal);
  }

  private List<JournalIssue> select(String rest, Object... values) {
    return database.read(handle -> select(handle, rest, values));
  }

  static List<JournalIssue> select(Handle handle, String rest, Object... values) {
    return handle
        .select("SELECT * FROM issue " + rest, values)
        .map(
            (row, context) ->
                new JournalIssue(
                    row.getString("journal"),
                    Owner.parse(row.getString("owner")),
                    row.getString("title"),
                    row.getString("issn"),
                    row.getString("eissn"),
                    row.getString("volume"),
                    row.getString("issue"),
                    row.getInt("year"),
                    row.getInt("articles"),
                    row.getInt("online"),
                    row.getInt("forthcoming"),
                    row.getInt("planned") > 0))
        .list()
        .stream()
        .sorted(Comparator.comparing(JournalIssue::journal).thenComparing(JournalIssue.ORDER))
        .toList();
  }

  static void setPlanned(Handle handle, JournalIssue issue, boolean planned) {
    if (planned) {
      add(handle, List.of(sum(null, issue, 0)));
    }
    handle.execute("UPDATE issue SET planned = ? WHERE number = ?", planned ? 1 : 0, issue.key());
  }

  /**
   * Adds ({@code sign} 1) or subtracts (-1) a record's counts. The issue's description comes from
   * the record that was added last.
   */
  static JournalIssue sum(@Nullable JournalIssue earlier, JournalIssue one, int sign) {
    JournalIssue said = earlier != null && sign < 0 ? earlier : one;
    return new JournalIssue(
        said.journal(),
        said.owner(),
        said.title(),
        said.issn(),
        said.eissn(),
        said.volume(),
        said.issue(),
        said.year(),
        sign * one.articles() + (earlier == null ? 0 : earlier.articles()),
        sign * one.online() + (earlier == null ? 0 : earlier.online()),
        sign * one.forthcoming() + (earlier == null ? 0 : earlier.forthcoming()),
        false);
  }

  static void add(Handle handle, Collection<JournalIssue> counts) {
    if (counts.isEmpty()) return;
    try (PreparedBatch batch =
        handle.prepareBatch(
            """
        INSERT INTO issue VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (number) DO UPDATE SET
          title = excluded.title,
          issn = coalesce(nullif(excluded.issn, ''), issue.issn),
          eissn = coalesce(nullif(excluded.eissn, ''), issue.eissn),
          year = coalesce(nullif(excluded.year, 0), issue.year),
          articles = issue.articles + excluded.articles,
          online = issue.online + excluded.online,
          forthcoming = issue.forthcoming + excluded.forthcoming""")) {
      for (JournalIssue each : counts) {
        batch.add(
            each.key(),
            each.journal(),
            each.owner().stored(),
            each.title(),
            each.issn(),
            each.eissn(),
            each.volume(),
            each.issue(),
            each.year(),
            each.articles(),
            each.online(),
            each.forthcoming(),
            each.planned() ? 1 : 0);
      }
      batch.execute();
    }
  }
}
