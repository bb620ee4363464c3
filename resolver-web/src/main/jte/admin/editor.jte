@import java.util.List
@import org.waypost.registry.edit.Sheet
@import org.waypost.registry.importer.Field
@import org.waypost.registry.record.Attachment
@import org.waypost.registry.record.Item
@import org.waypost.registry.record.Naming
@import org.waypost.web.admin.Desk
@import org.waypost.web.admin.EditorPage
@import org.waypost.web.admin.SheetForm
@param Desk desk
@param EditorPage.View view
!{Item item = view.item(); Sheet sheet = view.sheet();}
!{List<Field> main = List.of(Field.TITLE, Field.CREATOR, Field.DATE, Field.DESCRIPTION, Field.SUBJECT, Field.IDENTIFIER);}
!{List<Field> rest = Sheet.FIELDS.stream().filter(field -> field.element() != null && !main.contains(field)).toList();}
@template.admin.part.frame(desk = desk, title = item == null ? desk.say("records.add") : item.metadata().title(), content = @`
@if(item != null)
  <p class="actions"><a id="identifier" href="${desk.page().root()}${Naming.path(item)}?noredirect">${item.id()}</a> <a href="${desk.link("/history", "id", item.id())}">${desk.say("history.title")}</a>
  @if(item.isWithdrawn())
    <span class="badge gone">${desk.say("records.withdrawn")}</span>
  @endif
  </p>
@endif
@if(desk.form().has("version"))
  <p class="notice">${desk.say("editor.old-version")}</p>
@endif
<form id="record" method="post" enctype="multipart/form-data" action="${desk.link("/record", "id", item == null ? "" : item.id())}">
<%-- Enter presses a form's first button. --%>
<button class="unseen" tabindex="-1" aria-hidden="true"></button>
@template.admin.part.token(desk)
<input type="hidden" name="serial" value="${view.serial()}">
<datalist id="languages"><option value="en"></option><option value="zh"></option></datalist>
<div class="card fields">
@for(Field field : main)
  @template.admin.part.rows(desk, view, field)
@endfor
@template.admin.part.single(desk, view, Field.DOI, "half")
@template.admin.part.single(desk, view, Field.RECORD_ID, "half")
<details class="whole" open="${rest.stream().anyMatch(field -> !sheet.get(field).isEmpty() || view.conflicts().contains(field) || desk.form().get("more").equals(field.key()))}">
<summary>${desk.say("editor.other-elements")}</summary>
<div class="fields">
@for(Field field : rest)
  @template.admin.part.rows(desk, view, field)
@endfor
</div>
</details>
</div>
<h2>${desk.say("editor.where")}</h2>
<div class="card fields">
@template.admin.part.rows(desk, view, Field.RESOLUTION)
@for(Attachment file : sheet.files())
  <label class="whole choice"><input type="checkbox" name="kept" value="${SheetForm.value(file)}" checked> ${desk.say("editor.keep", file.name())}</label>
@endfor
<label class="whole">${desk.say("editor.files")}<input type="file" name="file" multiple></label>
</div>
<h2>${desk.say("editor.article")}</h2>
<div class="card fields">
@template.admin.part.single(desk, view, Field.JOURNAL, "whole")
@for(Field field : List.of(Field.ISSN, Field.EISSN, Field.VOLUME, Field.ISSUE, Field.START_PAGE, Field.END_PAGE))
  @template.admin.part.single(desk, view, field, "sixth")
@endfor
</div>
<h2>${desk.say("editor.filing")}</h2>
<div class="card fields">
@template.admin.part.single(desk, view, Field.COLLECTION, "third")
@template.admin.part.select(desk, "forthcoming", "sheet.forthcoming", desk.choices("answer.", "no", "yes"), "third", sheet.first(Field.FORTHCOMING))
@template.admin.part.select(desk, "export", "sheet.export", desk.choices("answer.", "yes", "no"), "third", sheet.first(Field.EXPORT))
@template.admin.part.rows(desk, view, Field.CATEGORY)
@if(item == null)
  @template.admin.part.select(desk = desk, name = "scheme", label = "import.scheme", choices = desk.choices("scheme.", "lips", "cadal"))
@endif
</div>
<p class="save"><button class="button">${desk.say("staff.save")}</button></p>
</form>
@if(item != null)
  <form class="card fields" method="post" action="${desk.link("/records", "id", item.id())}">
  @template.admin.part.token(desk)
  @if(item.isWithdrawn())
    <p class="whole"><button class="minor" name="do" value="reinstate">${desk.say("records.do.reinstate")}</button></p>
  @else
    @template.admin.part.input(desk = desk, name = "text", label = "editor.reason")
    <p class="half"><button class="minor risky" name="do" value="withdraw">${desk.say("records.do.withdraw")}</button></p>
  @endif
  </form>
@endif
`)
