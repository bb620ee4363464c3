@import java.util.List
@import org.waypost.staff.report.DisplayTable
@import org.waypost.web.admin.ImportPreview
@import org.waypost.web.admin.SelectOption
@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param List<SelectOption> formats
@param ImportPreview trial
@param List<DisplayTable> tables
@template.admin.part.frame(desk = desk, title = desk.say("staff.import"), content = @`
@if(trial == null)
  <p class="lead">${desk.say("import.lead")}</p>
@else
  <form class="card" method="post" id="apply">
  @template.admin.part.token(desk)
  <p class="${trial.report().errors() > 0 ? "alarm" : "finding"}">${desk.page().say(trial.summary())}</p>
  @if(trial.report().errors() == 0)
    @if(trial.report().unsure() > 0)
      <p class="notice">${desk.say("import.unsure", trial.report().unsure())}</p>
    @endif
    <p><button class="button" name="do" value="import">${desk.say("import.apply")}</button></p>
  @endif
  </form>
  @for(DisplayTable table : tables)
    @template.admin.part.table(desk = desk, table = table)
  @endfor
  <h2>${desk.say("import.again")}</h2>
@endif
<form class="card fields" method="post" id="upload" enctype="multipart/form-data" action="${desk.link("/import", "upload", desk.form().get("upload"))}">
@template.admin.part.token(desk)
<label class="whole">${desk.say("import.file")}<input type="file" name="file" required="${!desk.form().has("upload")}"></label>
@template.admin.part.input(desk = desk, name = "collection", label = "sheet.collection")
@template.admin.part.input(desk = desk, name = "category", label = "sheet.category")
@template.admin.part.select(desk = desk, name = "format", label = "import.format", choices = formats, width = "third")
@template.admin.part.select(desk = desk, name = "scheme", label = "import.scheme", choices = desk.choices("scheme.", "lips", "cadal"), width = "third")
@template.admin.part.select(desk = desk, name = "charset", label = "import.charset", choices = desk.choices("charset.", "", "big5", "gbk", "windows-1252"), width = "third")
@template.admin.part.select(desk = desk, name = "kind", label = "sheet.kind", choices = desk.choices("kind.", "", "digital", "physical"), width = "third")
@template.admin.part.select(desk = desk, name = "forthcoming", label = "sheet.forthcoming", choices = desk.choices("answer.", "", "yes", "no"), width = "third")
@template.admin.part.select(desk = desk, name = "export", label = "sheet.export", choices = desk.choices("answer.", "", "yes", "no"), width = "third")
<p class="whole"><button class="${trial == null ? "button" : "minor"}">${desk.say("staff.preview")}</button></p>
</form>
`)
