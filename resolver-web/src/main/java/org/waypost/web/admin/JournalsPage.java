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
import org.waypost.registry.record.Owner;
import org.waypost.staff.AuditLog;
import org.waypost.staff.report.DisplayTable;
import org.waypost.store.RecordTransaction;
import org.waypost.text.Text;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Refusal;
import org.waypost.web.page.IssuePage;

/**
 * Lists and edits a registrant's journals. With {@code journal=} it shows one journal's issues, and
 * with {@code key=} too, one issue.
 */
final class JournalsPage implements StaffPage {
  /** What the form's {@code do} asks for. The history and the audit log store these names. */
  private enum Action {
    ADD,
    RENAME,
    RENUMBER,
    PUBLISH,
    REMOVE
  }

  @Override
  public void show(StaffRequest request) throws IOException, Refusal {
    if (request.form().get("journal").isEmpty()) {
      DisplayTable table =
          DisplayTable.of(
              "journals",
              "title numbers issues articles latest",
              new RegistrantView(request).journals(),
              run ->
                  row(
                      DisplayTable.Cell.link(
                          run.title(), request.link("/journals", "journal", run.key())),
                      run.issns().stream().map(Issn::toString).collect(joining(" ")),
                      run.issues().size(),
                      run.articles(),
                      IssuePage.name(request.page(), run.latest(), true)));
      request.send(out -> JtejournalsGenerated.render(out, null, request, table));
    } else if (request.form().get("key").isEmpty()) {
      Journals.Run run = run(request);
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
                          IssuePage.name(request.page(), each, true),
                          request.link("/journals", "journal", run.key(), "key", each.key())),
                      each.articles(),
                      each.forthcoming()));
      request.send(
          out ->
              JtejournalGenerated.render(
                  out, null, request, run, IssueEdits.next(run.issues()), table));
    } else {
      JournalIssue issue = issue(request);
      DisplayTable table =
          DisplayTable.of(
              "articles",
              "page title state",
              new RegistrantView(request).store().in(issue),
              item ->
                  row(
                      requireNonNull(item.metadata().article()).firstPage(),
                      DisplayTable.Cell.link(
                          item.metadata().title(), request.link("/record", "id", item.id())),
                      item.metadata().forthcoming() ? request.say("record.forthcoming") : ""));
      request.send(out -> JteissueGenerated.render(out, null, request, issue, table));
    }
  }

  private static Journals.Run run(StaffRequest request) throws Refusal {
    return new RegistrantView(request)
        .journals().stream()
            .filter(run -> run.key().equals(request.form().get("journal")))
            .findFirst()
            .orElseThrow(() -> new Refusal(ErrorCode.NOT_FOUND));
  }

  private static JournalIssue issue(StaffRequest request) throws Refusal {
    return run(request).issues().stream()
        .filter(each -> Long.toString(each.key()).equals(request.form().get("key")))
        .findFirst()
        .orElseThrow(() -> new Refusal(ErrorCode.NOT_FOUND));
  }

  @Override
  public void act(StaffRequest request) throws FormError, Refusal {
    switch (request.form().action(Action.class)) {
      case ADD -> add(request);
      case RENAME -> rename(request);
      case RENUMBER -> {
        JournalIssue from = issue(request);
        JournalIssue to = typed(request, from);
        if (to.key() != from.key()) {
          requireNew(request, to);
        }
        change(request, Action.RENUMBER, to, change -> new IssueEdits(change).move(from, to));
        request.goTo("/journals", "journal", to.journal(), "key", to.key(), "done", "saved");
      }
      case PUBLISH -> {
        JournalIssue issue = issue(request);
        AtomicLong left = new AtomicLong();
        change(
            request,
            Action.PUBLISH,
            issue,
            change -> left.set(new IssueEdits(change).publish(issue)));
        request.goTo(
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
      case REMOVE -> {
        JournalIssue issue = issue(request);
        if (issue.articles() > 0) {
          throw new FormError("issue-not-empty");
        }
        boolean last = run(request).issues().size() == 1;
        change(request, Action.REMOVE, issue, change -> change.setPlanned(issue, false));
        request.goTo("/journals", "journal", last ? "" : issue.journal(), "done", "removed");
      }
    }
  }

  private static void add(StaffRequest request) throws FormError, Refusal {
    JournalIssue issue =
        typed(request, request.form().get("journal").isEmpty() ? null : run(request).latest());
    requireNew(request, issue);
    change(request, Action.ADD, issue, change -> change.setPlanned(issue, true));
    request.goTo("/journals", "journal", issue.journal(), "key", issue.key(), "done", "saved");
  }

  private static void requireNew(StaffRequest request, JournalIssue issue) throws FormError {
    if (new RegistrantView(request)
        .journals().stream()
            .flatMap(run -> run.issues().stream())
            .anyMatch(each -> each.key() == issue.key())) {
      throw new FormError("issue-exists");
    }
  }

  private static void rename(StaffRequest request) throws FormError, Refusal {
    Journals.Run run = run(request);
    List<JournalIssue> renamed = new ArrayList<>();
    JournalIssue shown = run.latest();
    JournalIssue typed = typed(request, shown);
    for (JournalIssue issue : run.issues()) {
      // The form showed the latest issue's ISSNs. Other issues keep their own, unless the user
      // changed them.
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
      renamed.add(IssueEdits.planned(Owner.registrant(request.registrant()), place, issue.year()));
    }
    change(
        request,
        Action.RENAME,
        renamed.get(0),
        change -> {
          for (int i = 0; i < renamed.size(); i++) {
            new IssueEdits(change).move(run.issues().get(i), renamed.get(i));
          }
        });
    request.goTo("/journals", "journal", renamed.get(0).journal(), "done", "saved");
  }

  /** The issue that the form describes. Fields that the form lacks are taken from {@code other}. */
  private static JournalIssue typed(StaffRequest request, @Nullable JournalIssue other)
      throws FormError {
    JournalIssue base =
        other != null ? other : IssueEdits.planned(Owner.registrant(""), ArticleDetails.NONE, 0);
    String title = request.value("title", base.title());
    String year = request.value("year", base.year() == 0 ? "" : Integer.toString(base.year()));
    ArticleDetails place =
        new ArticleDetails(
            title,
            issn(request.value("issn", base.issn())),
            issn(request.value("eissn", base.eissn())),
            request.value("volume", base.volume()),
            request.value("issue", base.issue()),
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
        Owner.registrant(request.registrant()), place, year.isEmpty() ? 0 : Integer.parseInt(year));
  }

  private static String issn(String typed) throws FormError {
    Issn issn = Issn.parse(typed);
    if (issn == null && !typed.isEmpty()) {
      throw new FormError("issn", Text.excerpt(typed));
    }
    return issn == null ? "" : issn.toString();
  }

  private static void change(
      StaffRequest request, Action action, JournalIssue issue, Consumer<RecordTransaction> work)
      throws FormError {
    String what = Text.key(action);
    new RegistrantView(request)
        .change(
            what,
            change -> {
              work.accept(change);
              return issue;
            });
    request.audit(
        AuditLog.Action.EDIT_JOURNAL,
        String.join(" ", request.registrant(), what, issue.title(), issue.volume(), issue.issue()));
  }
}
