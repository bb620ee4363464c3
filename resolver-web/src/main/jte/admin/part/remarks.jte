@import org.waypost.registry.importer.ImportField
@import org.waypost.registry.importer.ImportRemark
@import org.waypost.web.admin.RecordEditorPage
@import org.waypost.web.admin.RecordFormInputs
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param RecordEditorPage.View view
@param ImportField field
@for(ImportRemark remark : view.on(field))
  <p class="${remark.error() ? "alarm" : "notice"} whole"><b>${request.say(RecordFormInputs.label(field))}</b> <span lang="en">${remark.message()}</span></p>
@endfor
@if(view.conflicts().contains(field))
  <p class="alarm whole conflict"><b>${request.say(RecordFormInputs.label(field))}</b> ${request.say("editor.theirs", view.theirs(field))}</p>
@endif
