@import java.util.List
@import org.waypost.staff.LinkReport
@import org.waypost.staff.LinkReports
@import org.waypost.staff.report.DisplayTable
@import org.waypost.text.Text
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param DisplayTable targets
@param List<LinkReports.Stored> reports
@param String older
@template.admin.part.frame(request = request, title = request.say("staff.problems"), content = @`
@template.admin.part.table(request = request, table = targets)
@if(!reports.isEmpty())
  <h2>${request.form().get("target")}</h2>
  <form method="post">
  @template.admin.part.token(request)
  <p><button class="minor" name="through" value="${reports.get(0).number()}">${request.say("problems.settle-all")}</button></p>
  <ul class="entries">
  @for(LinkReports.Stored stored : reports)
    !{LinkReport report = stored.report();}
    <li>
    <p><b>${request.say("problem.kind." + Text.key(report.kind()))}</b> <span class="note">${DisplayTable.Cell.of(report.when()).text()}</span></p>
    @if(!report.comment().isEmpty())
      <blockquote class="onward">${report.comment()}</blockquote>
    @endif
    <dl class="facts">
    <dt>${request.say("column.title")}</dt><dd>${report.title()}</dd>
    @if(!report.packageId().isEmpty())
      <dt>${request.say("column.package")}</dt><dd>${report.packageId()}</dd>
    @endif
    <dt>${request.say("problems.link")}</dt><dd class="code"><a href="${report.link()}">${report.link()}</a></dd>
    <dt>OpenURL</dt><dd class="code">${report.openUrl()}</dd>
    </dl>
    <p class="actions"><a href="${request.link("/debugger", "openurl", report.openUrl(), "date", DisplayTable.Cell.of(report.when()).text().substring(0, 10))}">${request.say("staff.debugger")}</a>
    @if(stored.settled())
      <span class="badge">${request.say("problems.settled")}</span>
    @else
      <button class="minor" name="report" value="${stored.number()}">${request.say("problems.settle")}</button>
    @endif
    </p>
    </li>
  @endfor
  </ul>
  </form>
  @template.admin.part.older(request, older)
@endif
`)
