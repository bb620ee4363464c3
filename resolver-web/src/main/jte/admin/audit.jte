@import org.waypost.staff.report.DisplayTable
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param DisplayTable table
@param String older
@template.admin.part.frame(request = request, title = request.say("staff.audit"), content = @`
@template.admin.part.table(request, table, request.say("staff.audit"))
@template.admin.part.older(request, older)
`)
