@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@if(request.account().isAdmin())
  <input type="hidden" name="registrant" value="${request.registrant()}">
@endif
