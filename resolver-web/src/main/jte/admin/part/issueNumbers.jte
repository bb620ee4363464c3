@import org.waypost.registry.record.JournalIssue
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param JournalIssue issue
@template.admin.part.input(request = request, name = "volume", label = "sheet.volume", width = "third", value = issue == null ? "1" : issue.volume())
@template.admin.part.input(request = request, name = "issue", label = "sheet.issue", width = "third", value = issue == null ? "1" : issue.issue())
@if(issue == null || issue.articles() == 0)
  @template.admin.part.input(request = request, name = "year", label = "az.year", width = "third", value = issue == null || issue.year() == 0 ? "" : Integer.toString(issue.year()))
@endif
