@import org.waypost.registry.Journals
@import org.waypost.registry.record.JournalIssue
@import org.waypost.staff.report.DisplayTable
@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param Journals.Run journal
@param JournalIssue next
@param DisplayTable table
@template.admin.part.frame(desk = desk, title = journal.title(), content = @`
<h2>${desk.say("issues.next")}</h2>
<form class="card fields" method="post" id="next">
@template.admin.part.token(desk)
@template.admin.part.issueNumbers(desk, next)
<p class="whole"><button class="button" name="do" value="add">${desk.say("issues.add")}</button></p>
</form>
@template.admin.part.table(desk = desk, table = table)
<h2>${desk.say("issues.rename")}</h2>
<form class="card fields" method="post" id="rename">
@template.admin.part.token(desk)
@template.admin.part.journalName(desk, journal.latest())
<p class="whole"><button class="minor" name="do" value="rename">${desk.say("staff.save")}</button></p>
</form>
`)
