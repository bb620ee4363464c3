@import org.waypost.web.admin.Desk
@param Desk desk
@if(desk.account().isAdmin())
  <input type="hidden" name="registrant" value="${desk.registrant()}">
@endif
