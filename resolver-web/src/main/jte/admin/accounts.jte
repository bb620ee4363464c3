@import org.waypost.staff.account.Account
@import org.waypost.staff.report.DisplayTable
@import org.waypost.text.Text
@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param DisplayTable table
@param Account chosen
@template.admin.part.frame(desk = desk, title = chosen == null ? desk.say("staff.accounts") : chosen.name(), content = @`
@if(chosen == null)
  @template.admin.part.table(desk, table, desk.say("staff.accounts"))
  <h2>${desk.say("accounts.add")}</h2>
@endif
<form class="card fields" method="post">
@template.admin.part.token(desk)
@if(chosen == null)
  @template.admin.part.input(desk = desk, name = "name", label = "login.name", required = true)
  @template.admin.part.secret(desk = desk, name = "secret", label = "password.new")
@endif
@template.admin.part.select(desk = desk, name = "role", label = "column.role", choices = desk.choices("role.", "editor", "admin"), value =  desk.value("role", chosen == null ? "" : Text.key(chosen.role())))
@template.admin.part.input(desk = desk, name = "code", label = "accounts.registrant", value = chosen == null ? "" : chosen.registrant())
<p class="whole"><button class="button" name="do" value="${chosen == null ? "add" : "role"}">${desk.say(chosen == null ? "accounts.add" : "staff.save")}</button></p>
</form>
@if(chosen != null)
  <form class="card fields" method="post">
  @template.admin.part.token(desk)
  @template.admin.part.secret(desk = desk, name = "secret", label = "password.new")
  <p class="half"><button class="minor" name="do" value="password">${desk.say("accounts.reset")}</button></p>
  </form>
  <form method="post">
  @template.admin.part.token(desk)
  <button class="minor risky" name="do" value="remove">${desk.say("accounts.remove")}</button>
  </form>
@endif
`)
