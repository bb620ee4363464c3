@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@template.admin.part.frame(desk = desk, title = desk.say("staff.password"), content = @`
<p class="lead">${desk.say("password.lead")}</p>
<form class="card fields" method="post">
@template.admin.part.token(desk)
@template.admin.part.secret(desk, "old", "password.old", "current-password")
<span class="half"></span>
@template.admin.part.secret(desk = desk, name = "new", label = "password.new")
@template.admin.part.secret(desk = desk, name = "again", label = "password.again")
<p class="whole"><button class="button">${desk.say("staff.save")}</button></p>
</form>
`)
