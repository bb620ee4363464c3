@import org.waypost.resolve.Service
@import org.waypost.web.page.Menu
@import org.waypost.web.page.PageContext
@param PageContext page
@param Menu menu
@param Service service
!{String onward = menu.onward(service);}
<p class="site"><b>${menu.name(service)}</b>
@if(service.coverage() != null)
  <span>${page.say(service.coverage())}</span>
@endif
@if(service.version() != null)
  <span>${page.say(service.version().label())}</span>
@endif
@if(service.free() && service.type().claimsFulltext())
  <span class="badge">${page.say("menu.free")}</span>
@endif
</p>
@if(service.listedAs() != null)
  <p class="listed" dir="auto"><cite>${page.say(service.listedAs())}</cite></p>
@endif
@if(service.outage() != null)
  <p class="notice">${service.outage()}</p>
@endif
@if(service.doubt() != null)
  <p class="notice">${page.say(service.doubt())}</p>
@endif
@if(!onward.isEmpty())
  <p class="onward">${page.say("menu.onward")} <b>${onward}</b></p>
@endif
@if(service.heldAs() != null)
  <p class="note">${page.say("menu.held-as", service.heldAs())}</p>
@endif
@if(service.note() != null)
  <p class="note">${service.note()}</p>
@endif
