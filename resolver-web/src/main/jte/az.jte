@import org.waypost.titles.ListedJournal
@import org.waypost.web.page.AzListPage
@import org.waypost.web.page.PageContext
@param PageContext page
@param AzListPage list
@template.layout(page = page, title = page.say("az.title"), content = @`
<h1>${page.say("az.title")}</h1>
<form class="card search" action="${page.root()}/az" role="search">
<label>${page.say("az.label")}<input type="search" name="q" value="${list.text()}"></label>
@if(!list.audience().isEmpty())
  <input type="hidden" name="sfx.institute" value="${list.audience()}">
@endif
<button class="button">${page.say("az.search")}</button>
</form>
<nav class="letters" aria-label="${page.say("az.letters")}">
@for(String letter : AzListPage.LETTERS)
  <a href="${page.root()}/az?letter=${letter}${list.keep()}" aria-current="${letter.equals(list.letter()) ? "page" : null}">${letter.equals("other") ? page.say("az.other") : letter}</a>
@endfor
</nav>
@if(list.found().total() == 0)
  <p class="notice">${page.say("az.none")}</p>
  <p><a href="${page.root()}/">${page.say("nav.form")}</a></p>
@else
  <p class="lead">${page.say("az.total", list.found().total())}</p>
  <ul class="journals">
  @for(ListedJournal journal : list.found().journals())
    @template.journal(page, list, journal)
  @endfor
  </ul>
@endif
@template.pager(page, list.number(), list.pages(), number -> page.root() + "/az?" + list.search() + "&page=" + number + list.keep())
`)
