@import java.util.List
@import org.waypost.web.admin.Choice
@import org.waypost.web.admin.Desk
@param Desk desk
@param String name
@param String label
@param List<Choice> choices
@param String width = "half"
@param String value = null
<label class="${width}">${desk.say(label)}<select name="${name}">
@for(Choice choice : choices)
  <option value="${choice.value()}" selected="${choice.value().equals(value == null ? desk.form().get(name) : value)}">${choice.label()}</option>
@endfor
</select></label>
