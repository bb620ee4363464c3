@import org.waypost.staff.report.DisplayTable
@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param DisplayTable table
@template.admin.part.frame(desk = desk, title = desk.say("staff.journals"), content = @`
@template.admin.part.table(desk, table, desk.say("staff.journals"))
<h2>${desk.say("issues.add-journal")}</h2>
<form class="card fields" method="post">
@template.admin.part.token(desk)
@template.admin.part.journalName(desk, null)
@template.admin.part.issueNumbers(desk, null)
<p class="whole"><button class="button" name="do" value="add">${desk.say("issues.add-journal")}</button></p>
</form>
`)
