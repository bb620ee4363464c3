@import org.waypost.registry.importer.Field
@import org.waypost.web.admin.Desk
@import org.waypost.web.admin.EditorPage
@import org.waypost.web.admin.SheetForm
@param Desk desk
@param EditorPage.View view
@param Field field
@param String width
<label class="${width}">${desk.say(SheetForm.label(field))}<input name="${field.key()}" value="${view.sheet().first(field)}"></label>
@template.admin.part.remarks(desk, view, field)
