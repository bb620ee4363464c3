@import java.util.List
@import org.waypost.titles.ListedJournal
@import org.waypost.web.page.Menu
@import org.waypost.web.page.PageContext
@param PageContext page
@param Menu menu
@param List<ListedJournal> journals
@if(!journals.isEmpty())
  <h2>${page.say("menu.similar")}</h2>
  <ul class="links similar">
  @for(ListedJournal journal : journals)
    <li><a href="${page.root()}/sfxmenu?${menu.in(journal)}" dir="auto">${journal.title()}</a>
    <p class="site">${page.say(journal.coverage())}</p></li>
  @endfor
  </ul>
@endif
<p><a href="${page.root()}/az?${menu.listSearch(menu.unlistedJournal())}">${page.say("menu.search-list")}</a></p>
