@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param String name
@param String label
@param String width = "half"
@param String value = ""
@param String type = "text"
@param boolean required = false
<label class="${width}">${request.say(label)}<input type="${type}" name="${name}" value="${request.value(name, value)}" required="${required}"></label>
