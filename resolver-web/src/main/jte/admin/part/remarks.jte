@import org.waypost.registry.importer.ImportField
@import org.waypost.registry.importer.ImportRemark
@import org.waypost.web.admin.RecordEditorPage
@import org.waypost.web.admin.RecordFormInputs
@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param RecordEditorPage.View view
@param ImportField field
@for(ImportRemark remark : view.on(field))
  <p class="${remark.error() ? "alarm" : "notice"} whole"><b>${desk.say(RecordFormInputs.label(field))}</b> <span lang="en">${remark.message()}</span></p>
@endfor
@if(view.conflicts().contains(field))
  <p class="alarm whole conflict"><b>${desk.say(RecordFormInputs.label(field))}</b> ${desk.say("editor.theirs", view.theirs(field))}</p>
@endif
