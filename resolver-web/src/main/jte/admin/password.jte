@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@template.admin.part.frame(request = request, title = request.say("staff.password"), content = @`
<p class="lead">${request.say("password.lead")}</p>
<form class="card fields" method="post">
@template.admin.part.token(request)
@template.admin.part.secret(request, "old", "password.old", "current-password")
<span class="half"></span>
@template.admin.part.secret(request = request, name = "new", label = "password.new")
@template.admin.part.secret(request = request, name = "again", label = "password.again")
<p class="whole"><button class="button">${request.say("staff.save")}</button></p>
</form>
`)
