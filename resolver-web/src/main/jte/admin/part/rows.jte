@import org.waypost.registry.edit.FormValue
@import org.waypost.registry.importer.ImportField
@import org.waypost.web.admin.RecordEditorPage
@import org.waypost.web.admin.RecordFormInputs
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param RecordEditorPage.View view
@param ImportField field
!{String key = field.key(); String label = request.say(RecordFormInputs.label(field)); boolean[] focus = {request.form().get("more").equals(key)};}
<div class="whole rows">
@for(FormValue entry : RecordFormInputs.rows(request, view.recordForm(), field))
  !{boolean first = focus[0] && entry.text().isEmpty(); focus[0] &= !first;}
  <div class="fields">
  <label class="${field == ImportField.CREATOR || field == ImportField.RESOLUTION ? "half" : field == ImportField.CATEGORY ? "whole" : "most"}">${RecordFormInputs.isList(field) ? request.say("editor.lines", label) : label}
  @if(RecordFormInputs.isList(field) || field == ImportField.DESCRIPTION)
    <textarea name="${key}" rows="3" autofocus="${first}">${entry.text()}</textarea>
  @else
    <input name="${key}" value="${entry.text()}" autofocus="${first}">
  @endif
  </label>
  @if(field == ImportField.CREATOR)
    <label class="third">ORCID<input name="${key}.orcid" value="${entry.orcid()}"></label>
  @endif
  @if(field == ImportField.RESOLUTION)
    @template.admin.part.select(request, key + ".kind", "sheet.kind", request.choices("kind.", "digital", "physical", "description", "unknown"), "third", entry.kind())
    <label class="sixth">${request.say("element.format")}<input name="${key}.format" value="${entry.format()}"></label>
  @elseif(field != ImportField.CATEGORY)
    <label class="sixth">${request.say("element.language")}<input name="${key}.language" value="${entry.language()}" list="languages"></label>
  @endif
  @if(field == ImportField.CREATOR)
    <label class="whole">${request.say("editor.lines", request.say("sheet.affiliation"))}<textarea name="${key}.affiliations" rows="${Math.max(1, entry.affiliations().size())}">${String.join("\n", entry.affiliations())}</textarea></label>
  @endif
  </div>
@endfor
@if(field != ImportField.CATEGORY)
  <button class="plain" name="more" value="${key}">${request.say("editor.more", label)}</button>
@endif
</div>
@template.admin.part.remarks(request, view, field)
