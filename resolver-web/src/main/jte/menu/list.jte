@import java.util.List
@import org.waypost.resolve.Service
@import org.waypost.web.page.Menu
@import org.waypost.web.page.PageContext
@param PageContext page
@param Menu menu
@param String heading
@param List<Service> services
<h2>${page.say(heading)}</h2>
<ul class="links">
@for(Service service : services)
  <li>
  @template.menu.link(page, menu, service, null)
  @template.menu.details(page, menu, service)
  </li>
@endfor
</ul>
