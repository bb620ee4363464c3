@import org.waypost.registry.importer.Field
@import org.waypost.registry.importer.Remark
@import org.waypost.web.admin.Desk
@import org.waypost.web.admin.EditorPage
@import org.waypost.web.admin.SheetForm
@param Desk desk
@param EditorPage.View view
@param Field field
@for(Remark remark : view.on(field))
  <p class="${remark.error() ? "alarm" : "notice"} whole"><b>${desk.say(SheetForm.label(field))}</b> <span lang="en">${remark.message()}</span></p>
@endfor
@if(view.conflicts().contains(field))
  <p class="alarm whole conflict"><b>${desk.say(SheetForm.label(field))}</b> ${desk.say("editor.theirs", view.theirs(field))}</p>
@endif
