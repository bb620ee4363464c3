@import java.util.List
@import org.waypost.resolve.Service
@import org.waypost.staff.report.DisplayTable
@import org.waypost.web.admin.ResolutionTrace
@import org.waypost.web.admin.SelectOption
@import org.waypost.web.admin.StaffRequest
@import org.waypost.web.page.Menu
@param StaffRequest request
@param List<SelectOption> audiences
@param List<ResolutionTrace> traces
@template.admin.part.frame(request = request, title = request.say("staff.debugger"), content = @`
<form class="card fields" method="post" action="${request.link("/debugger")}">
@template.admin.part.token(request)
<label class="whole">${request.say("debugger.openurl")}<textarea class="code" name="openurl" rows="3" required spellcheck="false">${request.form().verbatim("openurl", 0)}</textarea></label>
@template.admin.part.select(request = request, name = "audience", label = "debugger.audience", choices = audiences, width = "third")
@template.admin.part.input(request = request, name = "address", label = "debugger.address", width = "third")
@template.admin.part.input(request = request, name = "date", label = "debugger.date", width = "third", type = "date")
<p class="whole"><button class="button">${request.say("debugger.submit")}</button></p>
</form>
@for(ResolutionTrace trace : traces)
  !{Menu menu = trace.menu();}
  <section class="card answer" data-verdict="${menu.verdict()}">
  <h2>${request.say(menu.verdict())}</h2>
  <p>${menu.reference().heading()}</p>
  </section>
  @for(DisplayTable step : trace.steps())
    @template.admin.part.table(request = request, table = step)
  @endfor
  <h2>${request.say("debugger.links")}</h2>
  <ol class="entries" id="links">
  @for(Service link : trace.resolution().services())
    <li>
    <p><b>${menu.name(link)}</b> ${menu.action(link)}
    @if(link == trace.resolution().direct())
      <span class="badge">${request.say("debugger.direct")}</span>
    @endif
    @if(link.proxied())
      <span class="badge soon">${request.say("debugger.proxied")}</span>
    @endif
    </p>
    @if(link.doubt() != null)
      <p class="notice">${request.page().say(link.doubt())}</p>
    @endif
    <dl class="facts">
    <dt>${request.say("column.target")}</dt><dd>${link.site()} (${link.type().key()}, ${link.level().key()})</dd>
    @if(link.row() != null)
      <dt>${request.say("column.package")}</dt><dd>${link.packageId()}, ${request.say("import.line", link.row().line())}</dd>
    @endif
    <dt>${request.say("debugger.template")}</dt><dd class="code">${link.template() == null ? request.say("debugger.no-template") : link.template()}</dd>
    <dt>${request.say("problems.link")}</dt><dd class="code"><a href="${link.url()}">${link.url()}</a></dd>
    </dl>
    </li>
  @endfor
  </ol>
@endfor
`)
