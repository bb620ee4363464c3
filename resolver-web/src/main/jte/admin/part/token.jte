@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
<input type="hidden" name="token" value="${request.formToken()}">
