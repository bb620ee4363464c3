@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
<input type="hidden" name="token" value="${desk.formToken()}">
