@import org.waypost.staff.report.Table
@import org.waypost.web.admin.Desk
@param Desk desk
@param Table table
@param String older
@template.admin.part.frame(desk = desk, title = desk.say("staff.audit"), content = @`
@template.admin.part.table(desk, table, desk.say("staff.audit"))
@template.admin.part.older(desk, older)
`)
