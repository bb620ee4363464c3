@import org.waypost.registry.importer.ImportField
@import org.waypost.web.admin.RecordEditorPage
@import org.waypost.web.admin.RecordFormInputs
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param RecordEditorPage.View view
@param ImportField field
@param String width
<label class="${width}">${request.say(RecordFormInputs.label(field))}<input name="${field.key()}" value="${view.recordForm().first(field)}"></label>
@template.admin.part.remarks(request, view, field)
