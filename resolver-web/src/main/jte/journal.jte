@import org.waypost.citation.Issn
@import org.waypost.resolve.Service
@import org.waypost.titles.ListedJournal
@import org.waypost.web.page.AzListPage
@import org.waypost.web.page.PageContext
@param PageContext page
@param AzListPage list
@param ListedJournal journal
<li>
<h2 dir="auto"><a href="${page.root()}/sfxmenu?${list.query(journal)}">${journal.title()}</a></h2>
<span class="Z3988" title="${list.coins(journal)}"></span>
<p class="identifiers"><b>${page.say(journal.coverage())}</b>
@for(Issn issn : journal.issns())
  <span>ISSN ${issn.toString()}</span>
@endfor
</p>
@if(!journal.online().isEmpty())
  <p class="timeline" aria-hidden="true">${list.firstYear()}<svg viewBox="0 0 100 4" preserveAspectRatio="none">
  @for(AzListPage.Bar bar : list.timeline(journal))
    <rect x="${bar.from()}" width="${bar.width()}" height="4"></rect>
  @endfor
  </svg>${list.thisYear()}</p>
@endif
@if(!list.copies(journal).isEmpty())
  <ul class="platforms">
  @for(Service copy : list.copies(journal))
    !{String notice = AzListPage.notice(copy, page.words());}
    <li><a href="${copy.url()}">${copy.name()}</a>
    @if(copy.coverage() != null)
      <span>${page.say(copy.coverage())}</span>
    @endif
    @if(notice != null)
      <em>${notice}</em>
    @endif
    </li>
  @endfor
  </ul>
@endif
<details>
<summary>${page.say("az.go-to")}</summary>
<form class="place" action="${page.root()}/find">
<input type="hidden" name="title" value="${journal.title()}">
<input type="hidden" name="issn" value="${list.issns(journal)}">
@if(!list.audience().isEmpty())
  <input type="hidden" name="sfx.institute" value="${list.audience()}">
@endif
<label>${page.say("az.year")}<input name="date" inputmode="numeric"></label>
<label>${page.say("field.volume")}<input name="volume"></label>
<label>${page.say("field.issue")}<input name="issue"></label>
<label>${page.say("field.spage")}<input name="spage"></label>
<button class="button">${page.say("az.go")}</button>
</form>
</details>
</li>
