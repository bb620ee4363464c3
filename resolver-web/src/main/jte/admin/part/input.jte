@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param String name
@param String label
@param String width = "half"
@param String value = ""
@param String type = "text"
@param boolean required = false
<label class="${width}">${desk.say(label)}<input type="${type}" name="${name}" value="${desk.value(name, value)}" required="${required}"></label>
