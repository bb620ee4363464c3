@import org.waypost.registry.Journals
@import org.waypost.registry.record.JournalIssue
@import org.waypost.staff.report.DisplayTable
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param Journals.Run journal
@param JournalIssue next
@param DisplayTable table
@template.admin.part.frame(request = request, title = journal.title(), content = @`
<h2>${request.say("issues.next")}</h2>
<form class="card fields" method="post" id="next">
@template.admin.part.token(request)
@template.admin.part.issueNumbers(request, next)
<p class="whole"><button class="button" name="do" value="add">${request.say("issues.add")}</button></p>
</form>
@template.admin.part.table(request = request, table = table)
<h2>${request.say("issues.rename")}</h2>
<form class="card fields" method="post" id="rename">
@template.admin.part.token(request)
@template.admin.part.journalName(request, journal.latest())
<p class="whole"><button class="minor" name="do" value="rename">${request.say("staff.save")}</button></p>
</form>
`)
