@import java.util.List
@import org.waypost.staff.report.DisplayTable
@import org.waypost.web.admin.ImportPreview
@import org.waypost.web.admin.SelectOption
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param List<SelectOption> formats
@param ImportPreview preview
@param List<DisplayTable> tables
@template.admin.part.frame(request = request, title = request.say("staff.import"), content = @`
@if(preview == null)
  <p class="lead">${request.say("import.lead")}</p>
@else
  <form class="card" method="post" id="apply">
  @template.admin.part.token(request)
  <p class="${preview.report().errors() > 0 ? "alarm" : "finding"}">${request.page().say(preview.summary())}</p>
  @if(preview.report().errors() == 0)
    @if(preview.report().unsure() > 0)
      <p class="notice">${request.say("import.unsure", preview.report().unsure())}</p>
    @endif
    <p><button class="button" name="do" value="import">${request.say("import.apply")}</button></p>
  @endif
  </form>
  @for(DisplayTable table : tables)
    @template.admin.part.table(request = request, table = table)
  @endfor
  <h2>${request.say("import.again")}</h2>
@endif
<form class="card fields" method="post" id="upload" enctype="multipart/form-data" action="${request.link("/import", "upload", request.form().get("upload"))}">
@template.admin.part.token(request)
<label class="whole">${request.say("import.file")}<input type="file" name="file" required="${!request.form().has("upload")}"></label>
@template.admin.part.input(request = request, name = "collection", label = "sheet.collection")
@template.admin.part.input(request = request, name = "category", label = "sheet.category")
@template.admin.part.select(request = request, name = "format", label = "import.format", choices = formats, width = "third")
@template.admin.part.select(request = request, name = "scheme", label = "import.scheme", choices = request.choices("scheme.", "lips", "cadal"), width = "third")
@template.admin.part.select(request = request, name = "charset", label = "import.charset", choices = request.choices("charset.", "", "big5", "gbk", "windows-1252"), width = "third")
@template.admin.part.select(request = request, name = "kind", label = "sheet.kind", choices = request.choices("kind.", "", "digital", "physical"), width = "third")
@template.admin.part.select(request = request, name = "forthcoming", label = "sheet.forthcoming", choices = request.choices("answer.", "", "yes", "no"), width = "third")
@template.admin.part.select(request = request, name = "export", label = "sheet.export", choices = request.choices("answer.", "", "yes", "no"), width = "third")
<p class="whole"><button class="${preview == null ? "button" : "minor"}">${request.say("staff.preview")}</button></p>
</form>
`)
