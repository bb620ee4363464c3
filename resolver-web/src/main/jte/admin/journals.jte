@import org.waypost.staff.report.DisplayTable
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param DisplayTable table
@template.admin.part.frame(request = request, title = request.say("staff.journals"), content = @`
@template.admin.part.table(request, table, request.say("staff.journals"))
<h2>${request.say("issues.add-journal")}</h2>
<form class="card fields" method="post">
@template.admin.part.token(request)
@template.admin.part.journalName(request, null)
@template.admin.part.issueNumbers(request, null)
<p class="whole"><button class="button" name="do" value="add">${request.say("issues.add-journal")}</button></p>
</form>
`)
