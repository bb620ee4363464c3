@import java.util.List
@import org.waypost.staff.LinkReport
@import org.waypost.staff.LinkReports
@import org.waypost.staff.report.DisplayTable
@import org.waypost.text.Text
@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param DisplayTable targets
@param List<LinkReports.Stored> reports
@param String older
@template.admin.part.frame(desk = desk, title = desk.say("staff.problems"), content = @`
@template.admin.part.table(desk = desk, table = targets)
@if(!reports.isEmpty())
  <h2>${desk.form().get("target")}</h2>
  <form method="post">
  @template.admin.part.token(desk)
  <p><button class="minor" name="through" value="${reports.get(0).number()}">${desk.say("problems.settle-all")}</button></p>
  <ul class="entries">
  @for(LinkReports.Stored stored : reports)
    !{LinkReport report = stored.report();}
    <li>
    <p><b>${desk.say("problem.kind." + Text.key(report.kind()))}</b> <span class="note">${DisplayTable.Cell.of(report.when()).text()}</span></p>
    @if(!report.comment().isEmpty())
      <blockquote class="onward">${report.comment()}</blockquote>
    @endif
    <dl class="facts">
    <dt>${desk.say("column.title")}</dt><dd>${report.title()}</dd>
    @if(!report.packageId().isEmpty())
      <dt>${desk.say("column.package")}</dt><dd>${report.packageId()}</dd>
    @endif
    <dt>${desk.say("problems.link")}</dt><dd class="code"><a href="${report.link()}">${report.link()}</a></dd>
    <dt>OpenURL</dt><dd class="code">${report.openUrl()}</dd>
    </dl>
    <p class="actions"><a href="${desk.link("/debugger", "openurl", report.openUrl(), "date", DisplayTable.Cell.of(report.when()).text().substring(0, 10))}">${desk.say("staff.debugger")}</a>
    @if(stored.settled())
      <span class="badge">${desk.say("problems.settled")}</span>
    @else
      <button class="minor" name="report" value="${stored.number()}">${desk.say("problems.settle")}</button>
    @endif
    </p>
    </li>
  @endfor
  </ul>
  </form>
  @template.admin.part.older(desk, older)
@endif
`)
