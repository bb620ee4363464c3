@import java.util.List
@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param List<String> known
@param boolean sample
@template.admin.part.frame(desk = desk, title = desk.say("registrants.title"), content = @`
<p class="lead">${desk.say("registrants.lead")}</p>
@if(sample)
  <p class="notice">${desk.say("registrants.sample")}</p>
@endif
<p class="letters">
@for(String code : known)
  <a href="${desk.link(desk.path(), "registrant", code)}">${code}</a>
@endfor
</p>
<form class="card fields">
@template.admin.part.input(desk = desk, name = "registrant", label = "registrants.code", required = true)
<p class="half"><button class="button">${desk.say("registrants.go")}</button></p>
</form>
`)
