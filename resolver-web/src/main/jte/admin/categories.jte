@import java.util.List
@import org.waypost.staff.report.DisplayTable
@import org.waypost.web.admin.SelectOption
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param DisplayTable table
@param List<SelectOption> names
@template.admin.part.frame(request = request, title = request.say("staff.categories"), content = @`
<p class="lead">${request.say("categories.lead")}</p>
@template.admin.part.table(request, table, request.say("staff.categories"))
@if(!names.isEmpty())
  <form class="card fields" method="post">
  @template.admin.part.token(request)
  @template.admin.part.select(request = request, name = "from", label = "records.group", choices = names)
  @template.admin.part.input(request = request, name = "to", label = "categories.to")
  <p class="whole actions"><button class="button" name="do" value="rename">${request.say("categories.rename")}</button>
  <button class="minor risky" name="do" value="remove">${request.say("categories.remove")}</button></p>
  </form>
@endif
`)
