@import org.waypost.registry.record.DublinCoreElement
@import org.waypost.registry.record.RegistryRecord
@import org.waypost.registry.search.SearchQuery
@import org.waypost.text.Text
@import org.waypost.web.page.PageContext
@import org.waypost.web.page.SearchPage
@param PageContext page
@param SearchPage list
@template.layout(page = page, title = page.say("nav.search"), head = @`
<link rel="search" type="application/opensearchdescription+xml" title="${page.libraryName()}" href="${page.root()}/opensearch.xml">
<link rel="alternate" type="application/rss+xml" href="${page.root()}/feed?${list.query()}">
`, content = @`
<h1>${page.say("nav.search")}</h1>
<form class="card search" action="${page.root()}/search" role="search">
<label>${page.say("search.label")}<input type="search" name="q" value="${list.search().text()}"></label>
<button class="button">${page.say("az.search")}</button>
@for(SearchQuery.Filter filter : list.narrowing())
  <input type="hidden" name="${Text.key(filter)}" value="${list.filter(filter)}">
@endfor
<details open="${list.isDetailed()}">
<summary>${page.say("search.more")}</summary>
<div class="fields">
<label class="whole">${page.say("search.op")}<select name="op">
<option value="and">${page.say("search.op.and")}</option>
<option value="or" selected="${list.search().any()}">${page.say("search.op.or")}</option>
</select></label>
@for(DublinCoreElement element : DublinCoreElement.values())
  <label class="third">${page.say("element." + element.key())}<input name="${element.key()}" value="${list.element(element)}"></label>
@endfor
<label class="third">${page.say("field.volume")}<input name="volume" value="${list.filter(SearchQuery.Filter.VOLUME)}"></label>
<label class="third">${page.say("field.issue")}<input name="issue" value="${list.filter(SearchQuery.Filter.ISSUE)}"></label>
</div>
</details>
</form>
@for(SearchQuery.Filter filter : list.narrowing())
  <p class="onward">${page.say("filter." + Text.key(filter))} <b dir="auto">${filter == SearchQuery.Filter.COLLECTION ? page.collectionName(list.filter(filter)) : list.filter(filter)}</b>
  <a href="${page.root()}/search?${list.without(filter)}">${page.say("search.widen")}</a></p>
@endfor
@if(list.found().partial())
  <p class="notice">${page.say("search.partial")}</p>
@endif
<h2>${page.say("search.total", list.found().total())}</h2>
<p class="tools">
@for(SearchQuery.Order order : SearchQuery.Order.values())
  @if(order == list.search().order())
    <b>${page.say("search.sort." + Text.key(order))}</b>
  @else
    <a href="${page.root()}/search?${list.query()}&amp;sort=${Text.key(order)}">${page.say("search.sort." + Text.key(order))}</a>
  @endif
@endfor
@if(list.hasJournals())
  <a href="${page.root()}/journals">${page.say("journals.title")}</a>
@endif
<a href="${page.root()}/feed?${list.query()}">${page.say("feed.link")}</a>
</p>
@if(list.found().total() == 0)
  <p class="notice">${page.say("search.none")}</p>
@endif
<ul class="records">
@for(RegistryRecord item : list.found().items())
  @template.registry.entry(page, item)
@endfor
</ul>
@template.pager(page, list.number(), list.pages(), number -> page.root() + "/search?" + list.query(number))
`)
