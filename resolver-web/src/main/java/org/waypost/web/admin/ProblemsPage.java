package org.waypost.web.admin;

import static org.waypost.staff.report.DisplayTable.row;

import gg.jte.generated.precompiled.admin.JteproblemsGenerated;
import java.io.IOException;
import java.util.List;
import org.waypost.staff.AuditLog;
import org.waypost.staff.LinkReports;
import org.waypost.staff.report.DisplayTable;

/**
 * Lists readers' reports of broken links by target. With {@code target=} it shows that target's
 * reports.
 */
final class ProblemsPage implements StaffPage {
  private static final int PAGE = 50;

  @Override
  public void show(StaffRequest request) throws IOException {
    LinkReports all = request.staff().linkReports();
    DisplayTable targets =
        DisplayTable.of(
            "problem-targets",
            "target open links last-week all latest",
            all.byTarget(),
            each ->
                row(
                    DisplayTable.Cell.link(
                        each.target(), request.link("/problems", "target", each.target())),
                    each.open(),
                    each.links(),
                    each.lastWeek(),
                    each.all(),
                    each.latest()));
    String target = request.form().get("target");
    List<LinkReports.Stored> reports =
        all.of(target, request.form().number("before", Long.MAX_VALUE), PAGE);
    String older =
        reports.size() < PAGE
            ? null
            : request.link("/problems", "target", target, "before", reports.get(PAGE - 1).number());
    request.send(out -> JteproblemsGenerated.render(out, null, request, targets, reports, older));
  }

  @Override
  public void act(StaffRequest request) {
    SubmittedForm form = request.form();
    long one = form.number("report", 0);
    int settled =
        request.staff().linkReports().settle(form.get("target"), one, form.number("through", one));
    if (settled > 0) {
      request.audit(AuditLog.Action.SETTLE_REPORTS, form.get("target") + " (" + settled + ")");
    }
    request.goTo("/problems", "target", form.get("target"), "done", "settled", "n", settled);
  }
}
