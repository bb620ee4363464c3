@import java.util.List
@import org.waypost.text.Phrase
@import org.waypost.web.page.Menu
@import org.waypost.web.page.PageContext
@param PageContext page
@param List<Menu> menus
@param boolean posted
@template.layout(page = page, title = menus.get(0).reference().heading(), content = @`
@for(Menu menu : menus)
  <article>
  @template.menu.reference(page, menu.reference())
  @if(menu.resolution().retracted())
    <p class="alarm" role="alert"><b>${page.say("menu.retracted")}</b> ${page.say("menu.retracted.detail")}</p>
  @endif
  @for(Phrase conflict : menu.resolution().conflicts())
    <p class="notice">${page.say(conflict)}</p>
  @endfor
  @template.menu.answer(page, menu)
  @if(menu.resolution().pending())
    <p class="onward">${page.say("menu.pending")} <a href="${page.root()}/sfxmenu?${menu.again()}">${page.say("menu.look-again")}</a></p>
  @endif
  @if(!menu.ways().isEmpty())
    @template.menu.list(page, menu, "menu.ways", menu.ways())
  @endif
  @if(!menu.more().isEmpty())
    @template.menu.list(page, menu, "menu.more", menu.more())
  @endif
  @if(menu.resolution().narrowed())
    <p><a href="${page.root()}/sfxmenu?${menu.again()}">${page.say("menu.show-all")}</a></p>
  @endif
  @template.menu.why(page, menu)
  <%-- The writer percent-encodes all but the separators, so these are the only escapes needed. --%>
  !{String query = menu.query().replace("&", "&amp;");}
  <span class="Z3988" title="$unsafe{query}"></span>
  <p class="tools">
  <a href="${page.root()}/sfxmenu?$unsafe{query}">${page.say("menu.permalink")}</a>
  <a href="${page.root()}/cite?$unsafe{query}">${page.say("menu.cite")}</a>
  <a href="${page.root()}/cite?format=ris&amp;$unsafe{query}">RIS</a>
  <a href="${page.root()}/cite?format=bibtex&amp;$unsafe{query}">BibTeX</a>
  @if(page.library().email() != null)
    <a href="${page.report(menu.query())}">${page.say("menu.report")}</a>
  @endif
  </p>
  </article>
@endfor
<form id="problem" method="post" action="${page.root()}/problem/start?${posted ? menus.get(0).again() : page.query()}"></form>
<script src="${page.root()}/assets/clicks.js" defer></script>
`)
