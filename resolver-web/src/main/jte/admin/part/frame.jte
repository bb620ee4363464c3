@import gg.jte.Content
@import java.util.List
@import org.waypost.text.Text
@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param String title
@param Content content
@template.layout(page = desk.page(), title = title, head = @`<link rel="stylesheet" href="${desk.page().root()}/assets/staff.css">`, content = @`
<div class="desk">
<nav aria-label="${desk.say("staff.title")}">
@if(desk.account().isAdmin())
  @template.admin.part.links(desk, desk.say("staff.group.links"), List.of("", "/debugger", "/holdings", "/problems", "/reports"))
@endif
@if(desk.registrant().isEmpty() && !desk.page().hasRegistry())
  @template.admin.part.links(desk, desk.say("staff.group.registry"), List.of("/records"))
@else
  @template.admin.part.links(desk, (desk.say("staff.group.registry") + " " + Text.cut(desk.registrant(), 32)).strip(), List.of("/records", "/journals", "/categories", "/import", "/export", "/formats"))
@endif
@template.admin.part.links(desk, desk.account().name(), desk.account().isAdmin() ? List.of("/accounts", "/audit", "/password") : List.of("/password"))
<form method="post" action="${desk.link("/logout")}">
@template.admin.part.token(desk)
<button class="plain">${desk.say("staff.sign-out")}</button>
</form>
</nav>
<div class="work">
<h1>${title}</h1>
@if(desk.error() != null)
  <p class="alarm" role="alert">${desk.error()}</p>
@elseif(desk.done() != null)
  <p class="done" role="status">${desk.done()}</p>
@endif
${content}
</div>
</div>
`)
