package org.waypost.web.admin;

import static org.waypost.staff.report.DisplayTable.row;

import gg.jte.generated.precompiled.admin.JteauditGenerated;
import java.io.IOException;
import java.util.List;
import org.waypost.staff.AuditLog;
import org.waypost.staff.report.DisplayTable;
import org.waypost.text.Text;

/** Shows the audit log, the latest entry first. */
final class AuditPage implements StaffPage {
  private static final int PAGE = 100;

  @Override
  public void show(StaffRequest request) throws IOException {
    String who = request.form().get("who");
    List<AuditLog.Entry> entries =
        request.staff().audit().before(request.form().number("before", Long.MAX_VALUE), who, PAGE);
    DisplayTable table =
        DisplayTable.of(
            "audit",
            "when who action detail",
            entries,
            each ->
                row(
                    each.when(),
                    DisplayTable.Cell.link(each.who(), request.link("/audit", "who", each.who())),
                    request.say("audit." + Text.key(each.action())),
                    each.detail()));
    String older =
        entries.size() < PAGE
            ? null
            : request.link("/audit", "who", who, "before", entries.get(PAGE - 1).number());
    request.send(out -> JteauditGenerated.render(out, null, request, table, older));
  }
}
