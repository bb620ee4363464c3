@import org.waypost.registry.record.JournalIssue
@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param JournalIssue issue
@template.admin.part.input(desk = desk, name = "title", label = "sheet.journal", width = "third", value = issue == null ? "" : issue.title(), required = true)
@template.admin.part.input(desk = desk, name = "issn", label = "sheet.issn", width = "third", value = issue == null ? "" : issue.issn())
@template.admin.part.input(desk = desk, name = "eissn", label = "sheet.eissn", width = "third", value = issue == null ? "" : issue.eissn())
