@import org.waypost.registry.record.JournalIssue
@import org.waypost.staff.report.DisplayTable
@import org.waypost.web.admin.StaffRequest
@import org.waypost.web.page.IssuePage
@param StaffRequest request
@param JournalIssue issue
@param DisplayTable table
@template.admin.part.frame(request = request, title = IssuePage.name(request.page(), issue, true), content = @`
<p><a href="${request.link("/journals", "journal", issue.journal())}">${issue.title()}</a></p>
<form class="actions" method="post">
@template.admin.part.token(request)
<a class="button" href="${request.link("/record", "journalTitle", issue.title(), "issn", issue.issn(), "eissn", issue.eissn(), "volume", issue.volume(), "issue", issue.issue(), "date", issue.year() == 0 ? "" : issue.year(), "forthcoming", issue.isForthcoming() ? "yes" : "no")}">${request.say("issues.add-article")}</a>
@if(issue.forthcoming() > 0)
  <button class="minor" name="do" value="publish">${request.say("issues.publish")}</button>
@endif
@if(issue.articles() == 0)
  <button class="minor risky" name="do" value="remove">${request.say("staff.remove")}</button>
@endif
</form>
@template.admin.part.table(request = request, table = table)
<h2>${request.say("issues.renumber")}</h2>
<form class="card fields" method="post" id="renumber">
@template.admin.part.token(request)
@template.admin.part.issueNumbers(request, issue)
<p class="whole"><button class="minor" name="do" value="renumber">${request.say("staff.save")}</button></p>
</form>
`)
