@import java.util.List
@import org.waypost.config.Settings.Sample
@import org.waypost.page.CitationForm
@import org.waypost.page.Page
@param Page page
@param CitationForm form
@param List<Sample> samples
@template.layout(page = page, title = page.say("form.title"), content = @`
<h1>${page.say("form.title")}</h1>
@if(form.problem() != null)
  <p class="notice" role="alert">${page.say(form.problem())}</p>
@endif
<p class="lead">${page.say("form.lead")}</p>
<form class="card fields" action="${page.root()}/sfxmenu">
@template.field(page, form, "title", "whole")
@template.field(page, form, "atitle", "whole")
@template.field(page, form, "aulast", "half")
@template.field(page, form, "date", "half")
@template.field(page, form, "volume", "third")
@template.field(page, form, "issue", "third")
@template.field(page, form, "spage", "third")
@template.field(page, form, "issn", "half")
@template.field(page, form, "isbn", "half")
@template.field(page, form, "doi", "half")
@template.field(page, form, "pmid", "half")
<p class="whole"><button class="button">${page.say("form.submit")}</button></p>
</form>
@if(!samples.isEmpty())
  <h2>${page.say("form.samples")}</h2>
  <ul class="links">
  @for(Sample sample : samples)
    <li><a href="${page.menu(sample.openurl())}">${sample.name()}</a></li>
  @endfor
  </ul>
@endif
`)
