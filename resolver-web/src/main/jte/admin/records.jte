@import java.util.List
@import org.waypost.registry.record.RegistryRecord
@import org.waypost.staff.report.DisplayTable
@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param List<RegistryRecord> items
@param String older
@template.admin.part.frame(desk = desk, title = desk.say("staff.records"), content = @`
<p class="actions"><a class="button" href="${desk.link("/record")}">${desk.say("records.add")}</a>
<a href="${desk.link("/records", "withdrawn", desk.form().has("withdrawn") ? "" : "1")}">${desk.say(desk.form().has("withdrawn") ? "records.all" : "records.only-withdrawn")}</a>
@if(desk.account().isAdmin())
  <a href="${desk.link("/records", "registrant", "")}">${desk.say("registrants.other")}</a>
@endif
</p>
<form class="fields" role="search">
@template.admin.part.whose(desk)
@template.admin.part.input(desk = desk, name = "q", label = "records.find", type = "search")
@template.admin.part.input(desk = desk, name = "group", label = "records.group", width = "third")
<p class="sixth"><button class="minor">${desk.say("az.search")}</button></p>
</form>
@if(items.isEmpty())
  <p class="note">${desk.say("staff.none")}</p>
@else
  <form method="post">
  @template.admin.part.token(desk)
  <ul class="entries ticked">
  @for(RegistryRecord item : items)
    <li><input type="checkbox" name="id" value="${item.id()}" aria-label="${item.metadata().title()}" checked="${desk.form().all("id").contains(item.id())}">
    <div><a href="${desk.link("/record", "id", item.id())}">${item.metadata().title()}</a>
    @if(item.isWithdrawn())
      <span class="badge gone">${desk.say("records.withdrawn")}</span>
    @elseif(item.metadata().forthcoming())
      <span class="badge soon">${desk.say("record.forthcoming")}</span>
    @endif
    <p class="site"><span>${item.id()}</span> <span>${item.collection()}</span> <span>${DisplayTable.Cell.of(item.changed()).text()}</span></p>
    </div></li>
  @endfor
  </ul>
  @template.admin.part.older(desk, older)
  <div class="card fields">
  @template.admin.part.select(desk = desk, name = "do", label = "records.ticked", choices = desk.choices("records.do.", "move", "categorise", "withdraw", "reinstate"), width = "third")
  @template.admin.part.input(desk = desk, name = "text", label = "records.text")
  <p class="sixth"><button class="minor">${desk.say("records.apply")}</button></p>
  </div>
  </form>
@endif
`)
