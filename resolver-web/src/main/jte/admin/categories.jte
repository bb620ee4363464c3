@import java.util.List
@import org.waypost.staff.report.DisplayTable
@import org.waypost.web.admin.SelectOption
@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param DisplayTable table
@param List<SelectOption> names
@template.admin.part.frame(desk = desk, title = desk.say("staff.categories"), content = @`
<p class="lead">${desk.say("categories.lead")}</p>
@template.admin.part.table(desk, table, desk.say("staff.categories"))
@if(!names.isEmpty())
  <form class="card fields" method="post">
  @template.admin.part.token(desk)
  @template.admin.part.select(desk = desk, name = "from", label = "records.group", choices = names)
  @template.admin.part.input(desk = desk, name = "to", label = "categories.to")
  <p class="whole actions"><button class="button" name="do" value="rename">${desk.say("categories.rename")}</button>
  <button class="minor risky" name="do" value="remove">${desk.say("categories.remove")}</button></p>
  </form>
@endif
`)
