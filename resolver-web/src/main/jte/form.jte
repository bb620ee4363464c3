@import org.waypost.config.Settings.Sample
@import org.waypost.web.page.CitationForm
@import org.waypost.web.page.PageContext
@param PageContext page
@param CitationForm form
@template.layout(page = page, title = page.say("form.title"), content = @`
<h1>${page.say("form.title")}</h1>
@if(form.problem() != null)
  <p class="notice" role="alert">${page.say(form.problem())}</p>
@endif
<form class="card search" action="${page.root()}/find">
<label>${page.say("field.q")}<input name="q" value="${form.value("q")}" required></label>
<button class="button">${page.say("form.submit")}</button>
</form>
<h2>${page.say("form.by-hand")}</h2>
<form class="card fields" action="${page.root()}/find">
@template.field(page, form, "title", "whole")
@template.field(page, form, "atitle", "whole")
@template.field(page, form, "aulast", "half")
@template.field(page, form, "date", "half")
@template.field(page, form, "volume", "third")
@template.field(page, form, "issue", "third")
@template.field(page, form, "spage", "third")
@template.field(page, form, "issn", "half")
@template.field(page, form, "isbn", "half")
<p class="whole"><button class="button">${page.say("form.submit")}</button></p>
</form>
<script type="module" src="${page.root()}/assets/suggest.js"></script>
@if(!page.setup().settings().samples().isEmpty())
  <h2>${page.say("form.samples")}</h2>
  <ul class="links">
  @for(Sample sample : page.setup().settings().samples())
    <li><a href="${page.menu(sample.openurl())}">${sample.name()}</a></li>
  @endfor
  </ul>
@endif
`)
