package org.waypost.web.admin;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.waypost.staff.report.Table.row;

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
import org.waypost.registry.importer.Draft;
import org.waypost.registry.record.Article;
import org.waypost.registry.record.JournalIssue;
import org.waypost.staff.Audit;
import org.waypost.staff.report.Table;
import org.waypost.store.Change;
import org.waypost.text.Text;
import org.waypost.web.http.Refusal;
import org.waypost.web.page.IssuePage;

/**
 * A registrant's journals; with {@code journal=} one's issues, and with {@code key=} too, one
 * issue.
 */
final class JournalsPage implements StaffPage {
  @Override
  public void show(Desk desk) throws IOException, Refusal {
    if (desk.form().get("journal").isEmpty()) {
      Table table =
          Table.of(
              "journals",
              "title numbers issues articles latest",
              new Holder(desk).journals(),
              run ->
                  row(
                      Table.Cell.link(run.title(), desk.link("/journals", "journal", run.key())),
                      run.issns().stream().map(Issn::toString).collect(joining(" ")),
                      run.issues().size(),
                      run.articles(),
                      IssuePage.name(desk.page(), run.latest(), true)));
      desk.send(out -> JtejournalsGenerated.render(out, null, desk, table));
    } else if (desk.form().get("key").isEmpty()) {
      Journals.Run run = run(desk);
      List<JournalIssue> latestFirst = new ArrayList<>(run.issues());
      Collections.reverse(latestFirst);
      Table table =
          Table.of(
              "issues",
              "issue articles forthcoming",
              latestFirst,
              each ->
                  row(
                      Table.Cell.link(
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
      Table table =
          Table.of(
              "articles",
              "page title state",
              new Holder(desk).store().in(issue),
              item ->
                  row(
                      requireNonNull(item.metadata().article()).firstPage(),
                      Table.Cell.link(
                          item.metadata().title(), desk.link("/record", "id", item.id())),
                      item.metadata().forthcoming() ? desk.say("record.forthcoming") : ""));
      desk.send(out -> JteissueGenerated.render(out, null, desk, issue, table));
    }
  }

  private static Journals.Run run(Desk desk) throws Refusal {
    return new Holder(desk)
        .journals().stream()
            .filter(run -> run.key().equals(desk.form().get("journal")))
            .findFirst()
            .orElseThrow(() -> Refusal.of(404));
  }

  private static JournalIssue issue(Desk desk) throws Refusal {
    return run(desk).issues().stream()
        .filter(each -> Long.toString(each.key()).equals(desk.form().get("key")))
        .findFirst()
        .orElseThrow(() -> Refusal.of(404));
  }

  @Override
  public void act(Desk desk) throws Mistake, Refusal {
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
          throw new Mistake("issue-not-empty");
        }
        boolean last = run(desk).issues().size() == 1;
        change(desk, "remove", issue, change -> change.setPlanned(issue, false));
        desk.goTo("/journals", "journal", last ? "" : issue.journal(), "done", "removed");
      }
      default -> throw Refusal.of(400);
    }
  }

  private static void add(Desk desk) throws Mistake, Refusal {
    JournalIssue issue =
        typed(desk, desk.form().get("journal").isEmpty() ? null : run(desk).latest());
    requireNew(desk, issue);
    change(desk, "add", issue, change -> change.setPlanned(issue, true));
    desk.goTo("/journals", "journal", issue.journal(), "key", issue.key(), "done", "saved");
  }

  private static void requireNew(Desk desk, JournalIssue issue) throws Mistake {
    if (new Holder(desk)
        .journals().stream()
            .flatMap(run -> run.issues().stream())
            .anyMatch(each -> each.key() == issue.key())) {
      throw new Mistake("issue-exists");
    }
  }

  private static void rename(Desk desk) throws Mistake, Refusal {
    Journals.Run run = run(desk);
    List<JournalIssue> renamed = new ArrayList<>();
    JournalIssue shown = run.latest();
    JournalIssue typed = typed(desk, shown);
    for (JournalIssue issue : run.issues()) {
      // The form showed the latest issue's ISSNs, and another's change only where those were
      // changed.
      Article place =
          new Article(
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
  private static JournalIssue typed(Desk desk, @Nullable JournalIssue other) throws Mistake {
    JournalIssue base = other != null ? other : IssueEdits.planned("", Article.NONE, 0);
    String title = desk.value("title", base.title());
    String year = desk.value("year", base.year() == 0 ? "" : Integer.toString(base.year()));
    Article place =
        new Article(
            title,
            issn(desk.value("issn", base.issn())),
            issn(desk.value("eissn", base.eissn())),
            desk.value("volume", base.volume()),
            desk.value("issue", base.issue()),
            "",
            "",
            false);
    if (title.isEmpty()) {
      throw new Mistake("no-name");
    }
    if (Stream.of(title, place.volume(), place.issue())
        .anyMatch(text -> text.length() > Draft.LONGEST_DETAIL)) {
      throw new Mistake("too-long", Draft.LONGEST_DETAIL);
    }
    if (!year.matches("([12][0-9]{3})?")) {
      throw new Mistake("year", Text.excerpt(year));
    }
    return IssueEdits.planned(
        desk.registrant(), place, year.isEmpty() ? 0 : Integer.parseInt(year));
  }

  private static String issn(String typed) throws Mistake {
    Issn issn = Issn.parse(typed);
    if (issn == null && !typed.isEmpty()) {
      throw new Mistake("issn", Text.excerpt(typed));
    }
    return issn == null ? "" : issn.toString();
  }

  private static void change(Desk desk, String what, JournalIssue issue, Consumer<Change> work)
      throws Mistake {
    new Holder(desk)
        .change(
            what,
            change -> {
              work.accept(change);
              return issue;
            });
    desk.audit(
        Audit.Action.EDIT_JOURNAL,
        String.join(" ", desk.registrant(), what, issue.title(), issue.volume(), issue.issue()));
  }
}
