@import java.util.List
@import org.waypost.registry.edit.RecordForm
@import org.waypost.registry.importer.ImportField
@import org.waypost.registry.record.Attachment
@import org.waypost.registry.record.RecordAddresses
@import org.waypost.registry.record.RegistryRecord
@import org.waypost.web.admin.RecordEditorPage
@import org.waypost.web.admin.RecordFormInputs
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param RecordEditorPage.View view
!{RegistryRecord item = view.item(); RecordForm recordForm = view.recordForm();}
!{List<ImportField> main = List.of(ImportField.TITLE, ImportField.CREATOR, ImportField.DATE, ImportField.DESCRIPTION, ImportField.SUBJECT, ImportField.IDENTIFIER);}
!{List<ImportField> rest = RecordForm.FIELDS.stream().filter(field -> field.element() != null && !main.contains(field)).toList();}
@template.admin.part.frame(request = request, title = item == null ? request.say("records.add") : item.metadata().title(), content = @`
@if(item != null)
  <p class="actions"><a id="identifier" href="${request.page().root()}${RecordAddresses.path(item)}?noredirect">${item.id()}</a> <a href="${request.link("/history", "id", item.id())}">${request.say("history.title")}</a>
  @if(item.isWithdrawn())
    <span class="badge gone">${request.say("records.withdrawn")}</span>
  @endif
  </p>
@endif
@if(request.form().has("version"))
  <p class="notice">${request.say("editor.old-version")}</p>
@endif
<form id="record" method="post" enctype="multipart/form-data" action="${request.link("/record", "id", item == null ? "" : item.id())}">
<%-- Enter presses a form's first button. --%>
<button class="unseen" tabindex="-1" aria-hidden="true"></button>
@template.admin.part.token(request)
<input type="hidden" name="serial" value="${view.serial()}">
<datalist id="languages"><option value="en"></option><option value="zh"></option></datalist>
<div class="card fields">
@for(ImportField field : main)
  @template.admin.part.rows(request, view, field)
@endfor
@template.admin.part.single(request, view, ImportField.DOI, "half")
@template.admin.part.single(request, view, ImportField.RECORD_ID, "half")
<details class="whole" open="${rest.stream().anyMatch(field -> !recordForm.get(field).isEmpty() || view.conflicts().contains(field) || request.form().get("more").equals(field.key()))}">
<summary>${request.say("editor.other-elements")}</summary>
<div class="fields">
@for(ImportField field : rest)
  @template.admin.part.rows(request, view, field)
@endfor
</div>
</details>
</div>
<h2>${request.say("editor.where")}</h2>
<div class="card fields">
@template.admin.part.rows(request, view, ImportField.RESOLUTION)
@for(Attachment file : recordForm.files())
  <label class="whole choice"><input type="checkbox" name="kept" value="${RecordFormInputs.value(file)}" checked> ${request.say("editor.keep", file.name())}</label>
@endfor
<label class="whole">${request.say("editor.files")}<input type="file" name="file" multiple></label>
</div>
<h2>${request.say("editor.article")}</h2>
<div class="card fields">
@template.admin.part.single(request, view, ImportField.JOURNAL, "whole")
@for(ImportField field : List.of(ImportField.ISSN, ImportField.EISSN, ImportField.VOLUME, ImportField.ISSUE, ImportField.START_PAGE, ImportField.END_PAGE))
  @template.admin.part.single(request, view, field, "sixth")
@endfor
</div>
<h2>${request.say("editor.filing")}</h2>
<div class="card fields">
@template.admin.part.single(request, view, ImportField.COLLECTION, "third")
@template.admin.part.select(request, "forthcoming", "sheet.forthcoming", request.choices("answer.", "no", "yes"), "third", recordForm.first(ImportField.FORTHCOMING))
@template.admin.part.select(request, "export", "sheet.export", request.choices("answer.", "yes", "no"), "third", recordForm.first(ImportField.EXPORT))
@template.admin.part.rows(request, view, ImportField.CATEGORY)
@if(item == null)
  @template.admin.part.select(request = request, name = "scheme", label = "import.scheme", choices = request.choices("scheme.", "lips", "cadal"))
@endif
</div>
<p class="save"><button class="button">${request.say("staff.save")}</button></p>
</form>
@if(item != null)
  <form class="card fields" method="post" action="${request.link("/records", "id", item.id())}">
  @template.admin.part.token(request)
  @if(item.isWithdrawn())
    <p class="whole"><button class="minor" name="do" value="reinstate">${request.say("records.do.reinstate")}</button></p>
  @else
    @template.admin.part.input(request = request, name = "text", label = "editor.reason")
    <p class="half"><button class="minor risky" name="do" value="withdraw">${request.say("records.do.withdraw")}</button></p>
  @endif
  </form>
@endif
`)
