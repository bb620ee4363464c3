@import org.waypost.citation.Citation
@import org.waypost.openurl.OpenUrlWriter
@import org.waypost.web.page.CitationStyle
@import org.waypost.web.page.PageContext
@param PageContext page
@param Citation citation
!{String query = OpenUrlWriter.version10(citation.withAtMostAuthors(25));}
@template.layout(page = page, title = page.say("cite.title"), content = @`
<h1>${page.say("cite.title")}</h1>
<p class="lead">${page.say("cite.lead")}</p>
<span class="Z3988" title="${query}"></span>
@for(CitationStyle style : CitationStyle.ALL)
  <h2>${style.name()}</h2>
  <p class="card copyable" lang="en">@for(CitationStyle.Run run : style.format(citation))@if(run.italic())<i>${run.text()}</i>@else${run.text()}@endif@endfor</p>
@endfor
<p class="tools">
<a href="${page.root()}/cite?format=ris&amp;${query}">${page.say("cite.ris")}</a>
<a href="${page.root()}/cite?format=bibtex&amp;${query}">${page.say("cite.bibtex")}</a>
<a href="${page.root()}/sfxmenu?${query}&amp;sfx.directlink=off">${page.say("cite.back")}</a>
</p>
`)
