@import org.waypost.staff.account.Account
@import org.waypost.staff.report.DisplayTable
@import org.waypost.text.Text
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param DisplayTable table
@param Account chosen
@template.admin.part.frame(request = request, title = chosen == null ? request.say("staff.accounts") : chosen.name(), content = @`
@if(chosen == null)
  @template.admin.part.table(request, table, request.say("staff.accounts"))
  <h2>${request.say("accounts.add")}</h2>
@endif
<form class="card fields" method="post">
@template.admin.part.token(request)
@if(chosen == null)
  @template.admin.part.input(request = request, name = "name", label = "login.name", required = true)
  @template.admin.part.secret(request = request, name = "secret", label = "password.new")
@endif
@template.admin.part.select(request = request, name = "role", label = "column.role", choices = request.choices("role.", "editor", "admin"), value =  request.value("role", chosen == null ? "" : Text.key(chosen.role())))
@template.admin.part.input(request = request, name = "code", label = "accounts.registrant", value = chosen == null ? "" : chosen.registrant())
<p class="whole"><button class="button" name="do" value="${chosen == null ? "add" : "role"}">${request.say(chosen == null ? "accounts.add" : "staff.save")}</button></p>
</form>
@if(chosen != null)
  <form class="card fields" method="post">
  @template.admin.part.token(request)
  @template.admin.part.secret(request = request, name = "secret", label = "password.new")
  <p class="half"><button class="minor" name="do" value="password">${request.say("accounts.reset")}</button></p>
  </form>
  <form method="post">
  @template.admin.part.token(request)
  <button class="minor risky" name="do" value="remove">${request.say("accounts.remove")}</button>
  </form>
@endif
`)
