@import java.util.List
@import org.waypost.staff.report.DisplayTable
@import org.waypost.text.Phrase
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param Phrase summary
@param long reports
@param boolean checked
@param List<DisplayTable> tables
@template.admin.part.frame(request = request, title = request.say("staff.state"), content = @`
<p class="lead">${request.page().say(summary)}</p>
@if(reports > 0)
  <p class="notice"><a href="${request.link("/problems")}">${request.say("state.reports", reports)}</a></p>
@endif
@if(!checked)
  <p class="onward">${request.say("state.unchecked")} <a href="${request.link("", "check", 1)}">${request.say("state.check")}</a></p>
@endif
@for(DisplayTable table : tables)
  @template.admin.part.table(request = request, table = table)
@endfor
`)
