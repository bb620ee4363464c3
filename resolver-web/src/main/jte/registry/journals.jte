@import java.util.List
@import org.waypost.registry.Journals
@import org.waypost.web.page.IssuePage
@import org.waypost.web.page.PageContext
@param PageContext page
@param List<Journals.Run> journals
@template.layout(page = page, title = page.say("journals.title"), indexed = true, content = @`
<h1>${page.say("journals.title")}</h1>
<p class="lead">${page.say("az.total", journals.size())}</p>
<ul class="records">
@for(Journals.Run journal : journals)
  <li><h2 dir="auto"><a href="${page.root()}${journal.path()}">${journal.title()}</a></h2>
  <p class="identifiers"><span>${page.say("journals.articles", journal.articles())}</span>
  <span>${page.say("journals.latest", IssuePage.name(page, journal.latest(), true))}</span></p></li>
@endfor
</ul>
`)
