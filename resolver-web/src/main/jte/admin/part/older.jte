@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param String address
@if(address != null)
  <p><a rel="next" href="${address}">${desk.say("az.next")}</a></p>
@endif
