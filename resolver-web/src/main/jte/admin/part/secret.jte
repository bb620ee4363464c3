@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param String name
@param String label
@param String kind = "new-password"
<label class="half">${request.say(label)}<input type="password" name="${name}" autocomplete="${kind}" required></label>
