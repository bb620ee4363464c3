@import org.waypost.registry.record.JournalIssue
@import org.waypost.staff.report.DisplayTable
@import org.waypost.web.admin.StaffRequest
@import org.waypost.web.page.IssuePage
@param StaffRequest desk
@param JournalIssue issue
@param DisplayTable table
@template.admin.part.frame(desk = desk, title = IssuePage.name(desk.page(), issue, true), content = @`
<p><a href="${desk.link("/journals", "journal", issue.journal())}">${issue.title()}</a></p>
<form class="actions" method="post">
@template.admin.part.token(desk)
<a class="button" href="${desk.link("/record", "journalTitle", issue.title(), "issn", issue.issn(), "eissn", issue.eissn(), "volume", issue.volume(), "issue", issue.issue(), "date", issue.year() == 0 ? "" : issue.year(), "forthcoming", issue.isForthcoming() ? "yes" : "no")}">${desk.say("issues.add-article")}</a>
@if(issue.forthcoming() > 0)
  <button class="minor" name="do" value="publish">${desk.say("issues.publish")}</button>
@endif
@if(issue.articles() == 0)
  <button class="minor risky" name="do" value="remove">${desk.say("staff.remove")}</button>
@endif
</form>
@template.admin.part.table(desk = desk, table = table)
<h2>${desk.say("issues.renumber")}</h2>
<form class="card fields" method="post" id="renumber">
@template.admin.part.token(desk)
@template.admin.part.issueNumbers(desk, issue)
<p class="whole"><button class="minor" name="do" value="renumber">${desk.say("staff.save")}</button></p>
</form>
`)
