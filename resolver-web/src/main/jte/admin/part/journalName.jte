@import org.waypost.registry.record.JournalIssue
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param JournalIssue issue
@template.admin.part.input(request = request, name = "title", label = "sheet.journal", width = "third", value = issue == null ? "" : issue.title(), required = true)
@template.admin.part.input(request = request, name = "issn", label = "sheet.issn", width = "third", value = issue == null ? "" : issue.issn())
@template.admin.part.input(request = request, name = "eissn", label = "sheet.eissn", width = "third", value = issue == null ? "" : issue.eissn())
