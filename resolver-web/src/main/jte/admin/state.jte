@import java.util.List
@import org.waypost.staff.report.DisplayTable
@import org.waypost.text.Phrase
@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param Phrase summary
@param long reports
@param boolean checked
@param List<DisplayTable> tables
@template.admin.part.frame(desk = desk, title = desk.say("staff.state"), content = @`
<p class="lead">${desk.page().say(summary)}</p>
@if(reports > 0)
  <p class="notice"><a href="${desk.link("/problems")}">${desk.say("state.reports", reports)}</a></p>
@endif
@if(!checked)
  <p class="onward">${desk.say("state.unchecked")} <a href="${desk.link("", "check", 1)}">${desk.say("state.check")}</a></p>
@endif
@for(DisplayTable table : tables)
  @template.admin.part.table(desk = desk, table = table)
@endfor
`)
