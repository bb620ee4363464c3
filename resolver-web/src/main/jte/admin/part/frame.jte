@import gg.jte.Content
@import java.util.List
@import org.waypost.text.Text
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param String title
@param Content content
@template.layout(page = request.page(), title = title, head = @`<link rel="stylesheet" href="${request.page().root()}/assets/staff.css">`, content = @`
<div class="desk">
<nav aria-label="${request.say("staff.title")}">
@if(request.account().isAdmin())
  @template.admin.part.links(request, request.say("staff.group.links"), List.of("", "/debugger", "/holdings", "/problems", "/reports"))
@endif
@if(request.registrant().isEmpty() && !request.page().hasRegistry())
  @template.admin.part.links(request, request.say("staff.group.registry"), List.of("/records"))
@else
  @template.admin.part.links(request, (request.say("staff.group.registry") + " " + Text.cut(request.registrant(), 32)).strip(), List.of("/records", "/journals", "/categories", "/import", "/export", "/formats"))
@endif
@template.admin.part.links(request, request.account().name(), request.account().isAdmin() ? List.of("/accounts", "/audit", "/password") : List.of("/password"))
<form method="post" action="${request.link("/logout")}">
@template.admin.part.token(request)
<button class="plain">${request.say("staff.sign-out")}</button>
</form>
</nav>
<div class="work">
<h1>${title}</h1>
@if(request.error() != null)
  <p class="alarm" role="alert">${request.error()}</p>
@elseif(request.done() != null)
  <p class="done" role="status">${request.done()}</p>
@endif
${content}
</div>
</div>
`)
