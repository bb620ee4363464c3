package org.waypost.registry.edit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.UnaryOperator;
import org.waypost.citation.Numbering;
import org.waypost.registry.record.ArticleDetails;
import org.waypost.registry.record.JournalIssue;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.Owner;
import org.waypost.registry.record.RecordKeys;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.store.RecordTransaction;

/** Edits a journal's issues, and updates each article in them to match. */
public record IssueEdits(RecordTransaction change) {
  /** Makes an issue that has no articles yet. */
  public static JournalIssue planned(Owner owner, ArticleDetails place, int year) {
    return new JournalIssue(
        JournalIssue.journalKey(owner, place.journalName()),
        owner,
        place.journalName(),
        place.issn(),
        place.eissn(),
        place.volume(),
        place.issue(),
        year,
        0,
        0,
        0,
        true);
  }

  /** Guesses the next issue's numbers and year from the way the previous volume ended. */
  public static JournalIssue next(List<JournalIssue> issues) {
    JournalIssue last = issues.get(issues.size() - 1);
    Numbering volume = Numbering.parse(last.volume());
    Numbering number = Numbering.parse(last.issue());
    List<JournalIssue> current = sameVolume(issues, last);
    int earlier = issues.size() - current.size();
    List<JournalIssue> before =
        earlier == 0 ? List.of() : sameVolume(issues, issues.get(earlier - 1));
    boolean runsOn =
        !before.isEmpty() && first(current.get(0)) > last(before.get(before.size() - 1));
    boolean full =
        number == null
            || (!before.isEmpty()
                && (runsOn
                    ? current.size() >= before.size()
                    : number.last() >= last(before.get(before.size() - 1))));
    return planned(
        last.owner(),
        new ArticleDetails(
            last.title(),
            last.issn(),
            last.eissn(),
            volume != null && full ? Integer.toString(volume.last() + 1) : last.volume(),
            number == null
                ? ""
                : Integer.toString(full && !runsOn && volume != null ? 1 : number.last() + 1),
            "",
            "",
            false),
        last.year() > 0 && full ? last.year() + 1 : last.year());
  }

  /** The issues in the same volume, or in the same year if the journal has no volumes. */
  private static List<JournalIssue> sameVolume(List<JournalIssue> issues, JournalIssue one) {
    return issues.stream()
        .filter(
            each ->
                RecordKeys.number(each.volume()).equals(RecordKeys.number(one.volume()))
                    && (!one.volume().isEmpty() || each.year() == one.year()))
        .toList();
  }

  private static int first(JournalIssue issue) {
    Numbering number = Numbering.parse(issue.issue());
    return number == null ? 0 : number.first();
  }

  private static int last(JournalIssue issue) {
    Numbering number = Numbering.parse(issue.issue());
    return number == null ? 0 : number.last();
  }

  /** Renames an issue's journal or renumbers the issue. Its articles keep their other fields. */
  public void move(JournalIssue from, JournalIssue to) {
    change.setPlanned(from, false);
    edit(
        from,
        metadata -> {
          ArticleDetails old = requireNonNull(metadata.article());
          return metadata.withArticle(
              new ArticleDetails(
                  from.title().equals(to.title()) ? old.journal() : to.title(),
                  from.issn().equals(to.issn()) ? old.issn() : to.issn(),
                  from.eissn().equals(to.eissn()) ? old.eissn() : to.eissn(),
                  to.volume(),
                  to.issue(),
                  old.firstPage(),
                  old.lastPage(),
                  false));
        });
    if (from.planned()) {
      change.setPlanned(to, true);
    }
  }

  /**
   * Publishes the issue, and returns how many articles stay forthcoming because they have neither
   * an address nor a file.
   */
  public long publish(JournalIssue issue) {
    edit(
        issue,
        metadata ->
            metadata.with(
                metadata.files(),
                metadata.categories(),
                metadata.locations().isEmpty() && metadata.files().isEmpty(),
                metadata.exportable()));
    return change.in(issue).stream().filter(item -> item.metadata().forthcoming()).count();
  }

  private void edit(JournalIssue issue, UnaryOperator<Metadata> edit) {
    for (RegistryRecord item : change.in(issue)) {
      change.replace(item, item.with(item.collection(), edit.apply(item.metadata())));
    }
  }
}
