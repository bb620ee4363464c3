@import org.waypost.resolve.Service
@import org.waypost.web.page.Menu
@import org.waypost.web.page.PageContext
@param PageContext page
@param Menu menu
@param Service service
@param String style = null
!{String id = Menu.id(service);}
<a class="${style}" href="${service.url()}" ping="${page.clickCounter(id)}">${menu.action(service)}</a> <button class="flag" form="problem" name="problem" value="${id}">${page.say("problem.button")}</button>
