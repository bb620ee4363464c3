@import java.util.List
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param List<String> known
@param boolean sample
@template.admin.part.frame(request = request, title = request.say("registrants.title"), content = @`
<p class="lead">${request.say("registrants.lead")}</p>
@if(sample)
  <p class="notice">${request.say("registrants.sample")}</p>
@endif
<p class="letters">
@for(String code : known)
  <a href="${request.link(request.path(), "registrant", code)}">${code}</a>
@endfor
</p>
<form class="card fields">
@template.admin.part.input(request = request, name = "registrant", label = "registrants.code", required = true)
<p class="half"><button class="button">${request.say("registrants.go")}</button></p>
</form>
`)
