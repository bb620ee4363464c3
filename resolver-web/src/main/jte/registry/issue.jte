@import java.util.List
@import org.waypost.citation.Issn
@import org.waypost.registry.record.JournalIssue
@import org.waypost.registry.record.RegistryRecord
@import org.waypost.text.PercentEncoding
@import org.waypost.web.page.IssuePage
@import org.waypost.web.page.PageContext
@param PageContext page
@param IssuePage shown
!{String title = shown.journal().title();}
!{String feed = page.root() + "/feed?journal=" + PercentEncoding.queryValue(title);}
@template.layout(page = page, title = title, indexed = true, head = @`
<link rel="alternate" type="application/rss+xml" href="${feed}">
`, content = @`
<p class="kind">${page.say("genre.journal")}</p>
<h1 dir="auto">${title}</h1>
<p class="identifiers">
@for(Issn issn : shown.journal().issns())
  <span>ISSN ${issn.toString()}</span>
@endfor
<a href="${page.root()}/search?journal=${PercentEncoding.queryValue(title)}&amp;sort=issue">${page.say("journals.search")}</a>
<a href="${feed}">${page.say("feed.link")}</a>
</p>
<h2>${IssuePage.name(page, shown.issue(), true)}
@if(shown.issue().isForthcoming())
  <span class="badge soon">${page.say("record.forthcoming")}</span>
@endif
</h2>
<ul class="records">
@for(RegistryRecord item : shown.articles())
  @template.registry.entry(page, item)
@endfor
</ul>
<h2>${page.say("journals.issues")}</h2>
<dl class="facts">
@for(List<JournalIssue> volume : shown.volumes())
  <dt>${IssuePage.name(page, volume.get(0), false)}</dt>
  <dd class="letters">
  @for(JournalIssue issue : volume)
    <a href="${page.root()}${shown.journal().path(issue)}" aria-current="${issue.equals(shown.issue()) ? "page" : null}">${issue.issue().isEmpty() ? page.say("journals.contents") : page.say("cite.issue", issue.issue())}
    @if(issue.isForthcoming())
      <span class="badge soon">${page.say("record.forthcoming")}</span>
    @endif
    </a>
  @endfor
  </dd>
@endfor
</dl>
`)
