@import java.util.List
@import org.waypost.registry.export.RecordExport
@import org.waypost.web.admin.SelectOption
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param List<SelectOption> groups
@param List<SelectOption> journals
@param RecordExport.Count count
@template.admin.part.frame(request = request, title = request.say("staff.export"), content = @`
<form class="card fields" id="selection">
@template.admin.part.whose(request)
@template.admin.part.select(request = request, name = "format", label = "element.format", choices = request.choices("export.", "csv", "doaj", "mets"))
@template.admin.part.select(request = request, name = "collection", label = "records.group", choices = groups)
@template.admin.part.select(request = request, name = "journal", label = "sheet.journal", choices = journals, width = "third")
@template.admin.part.input(request = request, name = "from", label = "export.from", width = "third")
@template.admin.part.input(request = request, name = "to", label = "export.to", width = "third")
<p class="whole"><button class="${count == null ? "button" : "minor"}">${request.say("staff.preview")}</button></p>
</form>
@if(count != null)
  <form class="card" method="post" id="download">
  @template.admin.part.token(request)
  <p class="finding">${request.say("export.count", count.written())}</p>
  @if(count.withoutPermission() + count.unfit() > 0)
    <p class="notice">${request.say("export.left-out", count.withoutPermission(), count.unfit())}</p>
  @endif
  @if(count.written() > 0)
    <p><button class="button">${request.say("export.download")}</button></p>
  @endif
  </form>
@endif
`)
