@import org.waypost.resolve.Exclusion
@import org.waypost.resolve.Service
@import org.waypost.web.page.Menu
@import org.waypost.web.page.PageContext
@param PageContext page
@param Menu menu
!{Service main = menu.main();}
!{String verdict = menu.verdict();}
<section class="card answer" data-verdict="${verdict}">
<h2>${page.say(verdict)}</h2>
@if(!menu.hasFulltext() || menu.returning())
  <p>${page.say(verdict + ".detail")}</p>
@endif
@for(Exclusion shelf : menu.shelves())
  <p class="shelf"><b>${shelf.name()}</b> ${page.say(shelf.message())}</p>
@endfor
@if(menu.showsHeldYears())
  <p class="held">${page.say("menu.held-years", menu.resolution().heldYears())}</p>
@endif
@if(main != null)
  <p class="go">
  @template.menu.link(page, menu, main, "button")
  </p>
  @template.menu.details(page, menu, main)
@endif
@if(!menu.copies().isEmpty())
  <details class="copies" open="${menu.returning()}">
  <summary>${page.say("menu.copies", menu.copies().size())}</summary>
  <ul class="links">
  @for(Service copy : menu.copies())
    <li>
    @template.menu.link(page, menu, copy, null)
    @template.menu.details(page, menu, copy)
    </li>
  @endfor
  </ul>
  </details>
@endif
</section>
