@import org.waypost.registry.edit.Entry
@import org.waypost.registry.importer.Field
@import org.waypost.web.admin.Desk
@import org.waypost.web.admin.EditorPage
@import org.waypost.web.admin.SheetForm
@param Desk desk
@param EditorPage.View view
@param Field field
!{String key = field.key(); String label = desk.say(SheetForm.label(field)); boolean[] focus = {desk.form().get("more").equals(key)};}
<div class="whole rows">
@for(Entry entry : SheetForm.rows(desk, view.sheet(), field))
  !{boolean first = focus[0] && entry.text().isEmpty(); focus[0] &= !first;}
  <div class="fields">
  <label class="${field == Field.CREATOR || field == Field.RESOLUTION ? "half" : field == Field.CATEGORY ? "whole" : "most"}">${SheetForm.isList(field) ? desk.say("editor.lines", label) : label}
  @if(SheetForm.isList(field) || field == Field.DESCRIPTION)
    <textarea name="${key}" rows="3" autofocus="${first}">${entry.text()}</textarea>
  @else
    <input name="${key}" value="${entry.text()}" autofocus="${first}">
  @endif
  </label>
  @if(field == Field.CREATOR)
    <label class="third">ORCID<input name="${key}.orcid" value="${entry.orcid()}"></label>
  @endif
  @if(field == Field.RESOLUTION)
    @template.admin.part.select(desk, key + ".kind", "sheet.kind", desk.choices("kind.", "digital", "physical", "description", "unknown"), "third", entry.kind())
    <label class="sixth">${desk.say("element.format")}<input name="${key}.format" value="${entry.format()}"></label>
  @elseif(field != Field.CATEGORY)
    <label class="sixth">${desk.say("element.language")}<input name="${key}.language" value="${entry.language()}" list="languages"></label>
  @endif
  @if(field == Field.CREATOR)
    <label class="whole">${desk.say("editor.lines", desk.say("sheet.affiliation"))}<textarea name="${key}.affiliations" rows="${Math.max(1, entry.affiliations().size())}">${String.join("\n", entry.affiliations())}</textarea></label>
  @endif
  </div>
@endfor
@if(field != Field.CATEGORY)
  <button class="plain" name="more" value="${key}">${desk.say("editor.more", label)}</button>
@endif
</div>
@template.admin.part.remarks(desk, view, field)
