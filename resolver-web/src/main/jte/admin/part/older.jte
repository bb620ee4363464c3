@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param String address
@if(address != null)
  <p><a rel="next" href="${address}">${request.say("az.next")}</a></p>
@endif
