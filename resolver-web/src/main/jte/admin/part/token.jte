@import org.waypost.web.admin.Desk
@param Desk desk
<input type="hidden" name="token" value="${desk.formToken()}">
