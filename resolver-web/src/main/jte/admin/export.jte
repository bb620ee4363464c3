@import java.util.List
@import org.waypost.registry.export.RecordExport
@import org.waypost.web.admin.SelectOption
@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param List<SelectOption> groups
@param List<SelectOption> journals
@param RecordExport.Count count
@template.admin.part.frame(desk = desk, title = desk.say("staff.export"), content = @`
<form class="card fields" id="selection">
@template.admin.part.whose(desk)
@template.admin.part.select(desk = desk, name = "format", label = "element.format", choices = desk.choices("export.", "csv", "doaj", "mets"))
@template.admin.part.select(desk = desk, name = "collection", label = "records.group", choices = groups)
@template.admin.part.select(desk = desk, name = "journal", label = "sheet.journal", choices = journals, width = "third")
@template.admin.part.input(desk = desk, name = "from", label = "export.from", width = "third")
@template.admin.part.input(desk = desk, name = "to", label = "export.to", width = "third")
<p class="whole"><button class="${count == null ? "button" : "minor"}">${desk.say("staff.preview")}</button></p>
</form>
@if(count != null)
  <form class="card" method="post" id="download">
  @template.admin.part.token(desk)
  <p class="finding">${desk.say("export.count", count.written())}</p>
  @if(count.withoutPermission() + count.unfit() > 0)
    <p class="notice">${desk.say("export.left-out", count.withoutPermission(), count.unfit())}</p>
  @endif
  @if(count.written() > 0)
    <p><button class="button">${desk.say("export.download")}</button></p>
  @endif
  </form>
@endif
`)
