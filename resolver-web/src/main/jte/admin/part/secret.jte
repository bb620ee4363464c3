@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param String name
@param String label
@param String kind = "new-password"
<label class="half">${desk.say(label)}<input type="password" name="${name}" autocomplete="${kind}" required></label>
