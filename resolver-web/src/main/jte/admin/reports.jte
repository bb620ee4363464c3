@import java.util.Set
@import org.waypost.staff.report.DisplayTable
@import org.waypost.staff.report.Report
@import org.waypost.staff.report.ReportRequest
@import org.waypost.text.Text
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param ReportRequest question
@param Report report
@param Set<String> packages
@param String address
!{String topic = Text.key(question.topic()); boolean dated = question.topic() != ReportRequest.Topic.OVERLAP;}
@template.admin.part.frame(request = request, title = request.say("report." + topic), content = @`
<nav class="letters" aria-label="${request.say("staff.reports")}">
@for(ReportRequest.Topic other : ReportRequest.Topic.values())
  <a href="${request.link("/reports", "topic", Text.key(other), "from", request.form().get("from"), "to", request.form().get("to"))}" aria-current="${other == question.topic() ? "page" : null}">${request.say("report." + Text.key(other))}</a>
@endfor
</nav>
<form class="fields">
<input type="hidden" name="topic" value="${topic}">
@if(!packages.isEmpty())
  <details class="whole" open="${dated || !question.packages().isEmpty()}">
  <summary>${request.say(dated ? "report.drop" : "report.list")}</summary>
  <div class="ticks">
  @for(String id : packages)
    <label class="choice"><input type="checkbox" name="package" value="${id}" checked="${question.packages().contains(id)}"> ${id}</label>
  @endfor
  </div>
  @if(!dated)
    <p><button class="minor">${request.say("report.show")}</button></p>
  @endif
  </details>
@endif
@if(dated)
  @template.admin.part.input(request = request, name = "from", label = "report.from", width = "third", type = "date", value = question.from().toString())
  @template.admin.part.input(request = request, name = "to", label = "report.to", width = "third", type = "date", value = question.to().toString())
  <p class="third"><button class="minor">${request.say("report.show")}</button></p>
@endif
</form>
<p class="finding">${request.page().say(report.summary())}</p>
@template.admin.part.chart(request, report.chart(request.page().words()))
@for(DisplayTable table : report.tables(request.page().words()))
  @template.admin.part.table(request = request, table = table.first(40))
  @if(!table.rows().isEmpty())
    <p><a href="${address}&csv=${table.key()}">${request.say("report.csv", table.rows().size())}</a></p>
  @endif
@endfor
`)
