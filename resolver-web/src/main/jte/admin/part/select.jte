@import java.util.List
@import org.waypost.web.admin.SelectOption
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param String name
@param String label
@param List<SelectOption> choices
@param String width = "half"
@param String value = null
<label class="${width}">${request.say(label)}<select name="${name}">
@for(SelectOption choice : choices)
  <option value="${choice.value()}" selected="${choice.value().equals(value == null ? request.form().get(name) : value)}">${choice.label()}</option>
@endfor
</select></label>
