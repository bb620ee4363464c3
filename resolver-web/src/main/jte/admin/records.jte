@import java.util.List
@import org.waypost.registry.record.RegistryRecord
@import org.waypost.staff.report.DisplayTable
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param List<RegistryRecord> items
@param String older
@template.admin.part.frame(request = request, title = request.say("staff.records"), content = @`
<p class="actions"><a class="button" href="${request.link("/record")}">${request.say("records.add")}</a>
<a href="${request.link("/records", "withdrawn", request.form().has("withdrawn") ? "" : "1")}">${request.say(request.form().has("withdrawn") ? "records.all" : "records.only-withdrawn")}</a>
@if(request.account().isAdmin())
  <a href="${request.link("/records", "registrant", "")}">${request.say("registrants.other")}</a>
@endif
</p>
<form class="fields" role="search">
@template.admin.part.whose(request)
@template.admin.part.input(request = request, name = "q", label = "records.find", type = "search")
@template.admin.part.input(request = request, name = "group", label = "records.group", width = "third")
<p class="sixth"><button class="minor">${request.say("az.search")}</button></p>
</form>
@if(items.isEmpty())
  <p class="note">${request.say("staff.none")}</p>
@else
  <form method="post">
  @template.admin.part.token(request)
  <ul class="entries ticked">
  @for(RegistryRecord item : items)
    <li><input type="checkbox" name="id" value="${item.id()}" aria-label="${item.metadata().title()}" checked="${request.form().all("id").contains(item.id())}">
    <div><a href="${request.link("/record", "id", item.id())}">${item.metadata().title()}</a>
    @if(item.isWithdrawn())
      <span class="badge gone">${request.say("records.withdrawn")}</span>
    @elseif(item.metadata().forthcoming())
      <span class="badge soon">${request.say("record.forthcoming")}</span>
    @endif
    <p class="site"><span>${item.id()}</span> <span>${item.collection()}</span> <span>${DisplayTable.Cell.of(item.changed()).text()}</span></p>
    </div></li>
  @endfor
  </ul>
  @template.admin.part.older(request, older)
  <div class="card fields">
  @template.admin.part.select(request = request, name = "do", label = "records.ticked", choices = request.choices("records.do.", "move", "categorise", "withdraw", "reinstate"), width = "third")
  @template.admin.part.input(request = request, name = "text", label = "records.text")
  <p class="sixth"><button class="minor">${request.say("records.apply")}</button></p>
  </div>
  </form>
@endif
`)
