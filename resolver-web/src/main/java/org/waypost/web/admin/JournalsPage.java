package org.waypost.web.admin;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.waypost.staff.report.DisplayTable.row;

import gg.jte.generated.precompiled.admin.JteissueGenerated;
import gg.jte.generated.precompiled.admin.JtejournalGenerated;
import gg.jte.generated.precompiled.admin.JtejournalsGenerated;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Issn;
import org.waypost.registry.Journals;
import org.waypost.registry.edit.IssueEdits;
import org.waypost.registry.importer.DraftRecord;
import org.waypost.registry.record.ArticleDetails;
import org.waypost.registry.record.JournalIssue;
import org.waypost.staff.AuditLog;
import org.waypost.staff.report.DisplayTable;
import org.waypost.store.RecordTransaction;
import org.waypost.text.Text;
import org.waypost.web.http.Refusal;
import org.waypost.web.page.IssuePage;

/**
 * A registrant's journals; with {@code journal=} one's issues, and with {@code key=} too, one
 * issue.
 */
final class JournalsPage implements StaffPage {
  @Override
  public void show(StaffRequest desk) throws IOException, Refusal {
    if (desk.form().get("journal").isEmpty()) {
      DisplayTable table =
          DisplayTable.of(
              "journals",
              "title numbers issues articles latest",
              new RegistrantView(desk).journals(),
              run ->
                  row(
                      DisplayTable.Cell.link(
                          run.title(), desk.link("/journals", "journal", run.key())),
                      run.issns().stream().map(Issn::toString).collect(joining(" ")),
                      run.issues().size(),
                      run.articles(),
                      IssuePage.name(desk.page(), run.latest(), true)));
      desk.send(out -> JtejournalsGenerated.render(out, null, desk, table));
    } else if (desk.form().get("key").isEmpty()) {
      Journals.Run run = run(desk);
      List<JournalIssue> latestFirst = new ArrayList<>(run.issues());
      Collections.reverse(latestFirst);
      DisplayTable table =
          DisplayTable.of(
              "issues",
              "issue articles forthcoming",
              latestFirst,
              each ->
                  row(
                      DisplayTable.Cell.link(
                          IssuePage.name(desk.page(), each, true),
                          desk.link("/journals", "journal", run.key(), "key", each.key())),
                      each.articles(),
                      each.forthcoming()));
      desk.send(
          out ->
              JtejournalGenerated.render(
                  out, null, desk, run, IssueEdits.next(run.issues()), table));
    } else {
      JournalIssue issue = issue(desk);
      DisplayTable table =
          DisplayTable.of(
              "articles",
              "page title state",
              new RegistrantView(desk).store().in(issue),
              item ->
                  row(
                      requireNonNull(item.metadata().article()).firstPage(),
                      DisplayTable.Cell.link(
                          item.metadata().title(), desk.link("/record", "id", item.id())),
                      item.metadata().forthcoming() ? desk.say("record.forthcoming") : ""));
      desk.send(out -> JteissueGenerated.render(out, null, desk, issue, table));
    }
  }

  private static Journals.Run run(StaffRequest desk) throws Refusal {
    return new RegistrantView(desk)
        .journals().stream()
            .filter(run -> run.key().equals(desk.form().get("journal")))
            .findFirst()
            .orElseThrow(() -> Refusal.of(404));
  }

  private static JournalIssue issue(StaffRequest desk) throws Refusal {
    return run(desk).issues().stream()
        .filter(each -> Long.toString(each.key()).equals(desk.form().get("key")))
        .findFirst()
        .orElseThrow(() -> Refusal.of(404));
  }

  @Override
  public void act(StaffRequest desk) throws FormError, Refusal {
    switch (desk.form().get("do")) {
      case "add" -> add(desk);
      case "rename" -> rename(desk);
      case "renumber" -> {
        JournalIssue from = issue(desk);
        JournalIssue to = typed(desk, from);
        if (to.key() != from.key()) {
          requireNew(desk, to);
        }
        change(desk, "renumber", to, change -> new IssueEdits(change).move(from, to));
        desk.goTo("/journals", "journal", to.journal(), "key", to.key(), "done", "saved");
      }
      case "publish" -> {
        JournalIssue issue = issue(desk);
        AtomicLong left = new AtomicLong();
        change(desk, "publish", issue, change -> left.set(new IssueEdits(change).publish(issue)));
        desk.goTo(
            "/journals",
            "journal",
            issue.journal(),
            "key",
            issue.key(),
            "done",
            left.get() == 0 ? "published" : "partly-published",
            "n",
            left);
      }
      case "remove" -> {
        JournalIssue issue = issue(desk);
        if (issue.articles() > 0) {
          throw new FormError("issue-not-empty");
        }
        boolean last = run(desk).issues().size() == 1;
        change(desk, "remove", issue, change -> change.setPlanned(issue, false));
        desk.goTo("/journals", "journal", last ? "" : issue.journal(), "done", "removed");
      }
      default -> throw Refusal.of(400);
    }
  }

  private static void add(StaffRequest desk) throws FormError, Refusal {
    JournalIssue issue =
        typed(desk, desk.form().get("journal").isEmpty() ? null : run(desk).latest());
    requireNew(desk, issue);
    change(desk, "add", issue, change -> change.setPlanned(issue, true));
    desk.goTo("/journals", "journal", issue.journal(), "key", issue.key(), "done", "saved");
  }

  private static void requireNew(StaffRequest desk, JournalIssue issue) throws FormError {
    if (new RegistrantView(desk)
        .journals().stream()
            .flatMap(run -> run.issues().stream())
            .anyMatch(each -> each.key() == issue.key())) {
      throw new FormError("issue-exists");
    }
  }

  private static void rename(StaffRequest desk) throws FormError, Refusal {
    Journals.Run run = run(desk);
    List<JournalIssue> renamed = new ArrayList<>();
    JournalIssue shown = run.latest();
    JournalIssue typed = typed(desk, shown);
    for (JournalIssue issue : run.issues()) {
      // The form showed the latest issue's ISSNs, and another's change only where those were
      // changed.
      ArticleDetails place =
          new ArticleDetails(
              typed.title(),
              typed.issn().equals(shown.issn()) ? issue.issn() : typed.issn(),
              typed.eissn().equals(shown.eissn()) ? issue.eissn() : typed.eissn(),
              issue.volume(),
              issue.issue(),
              "",
              "",
              false);
      renamed.add(IssueEdits.planned(desk.registrant(), place, issue.year()));
    }
    change(
        desk,
        "rename",
        renamed.get(0),
        change -> {
          for (int i = 0; i < renamed.size(); i++) {
            new IssueEdits(change).move(run.issues().get(i), renamed.get(i));
          }
        });
    desk.goTo("/journals", "journal", renamed.get(0).journal(), "done", "saved");
  }

  /** The issue that the form describes. What the form does not have comes from the other. */
  private static JournalIssue typed(StaffRequest desk, @Nullable JournalIssue other)
      throws FormError {
    JournalIssue base = other != null ? other : IssueEdits.planned("", ArticleDetails.NONE, 0);
    String title = desk.value("title", base.title());
    String year = desk.value("year", base.year() == 0 ? "" : Integer.toString(base.year()));
    ArticleDetails place =
        new ArticleDetails(
            title,
            issn(desk.value("issn", base.issn())),
            issn(desk.value("eissn", base.eissn())),
            desk.value("volume", base.volume()),
            desk.value("issue", base.issue()),
            "",
            "",
            false);
    if (title.isEmpty()) {
      throw new FormError("no-name");
    }
    if (Stream.of(title, place.volume(), place.issue())
        .anyMatch(text -> text.length() > DraftRecord.LONGEST_DETAIL)) {
      throw new FormError("too-long", DraftRecord.LONGEST_DETAIL);
    }
    if (!year.matches("([12][0-9]{3})?")) {
      throw new FormError("year", Text.excerpt(year));
    }
    return IssueEdits.planned(
        desk.registrant(), place, year.isEmpty() ? 0 : Integer.parseInt(year));
  }

  private static String issn(String typed) throws FormError {
    Issn issn = Issn.parse(typed);
    if (issn == null && !typed.isEmpty()) {
      throw new FormError("issn", Text.excerpt(typed));
    }
    return issn == null ? "" : issn.toString();
  }

  private static void change(
      StaffRequest desk, String what, JournalIssue issue, Consumer<RecordTransaction> work)
      throws FormError {
    new RegistrantView(desk)
        .change(
            what,
            change -> {
              work.accept(change);
              return issue;
            });
    desk.audit(
        AuditLog.Action.EDIT_JOURNAL,
        String.join(" ", desk.registrant(), what, issue.title(), issue.volume(), issue.issue()));
  }
}
