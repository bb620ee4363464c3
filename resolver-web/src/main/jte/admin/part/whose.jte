@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@if(desk.account().isAdmin())
  <input type="hidden" name="registrant" value="${desk.registrant()}">
@endif
