@import org.waypost.staff.report.DisplayTable
@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param DisplayTable table
@param String older
@template.admin.part.frame(desk = desk, title = desk.say("staff.audit"), content = @`
@template.admin.part.table(desk, table, desk.say("staff.audit"))
@template.admin.part.older(desk, older)
`)
