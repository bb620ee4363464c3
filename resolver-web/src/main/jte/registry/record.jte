@import java.util.List
@import java.util.Map
@import org.waypost.registry.record.DublinCoreElement
@import org.waypost.registry.record.ElementValue
@import org.waypost.text.WebAddress
@import org.waypost.web.page.ChineseCitationStyles
@import org.waypost.web.page.CitationDisplay
@import org.waypost.web.page.CitationStyle
@import org.waypost.web.page.PageContext
@import org.waypost.web.page.RecordPage
@import org.waypost.web.page.RecordPage.Link
@param PageContext page
@param RecordPage shown
!{CitationDisplay reference = shown.reference();}
!{boolean gone = shown.item().isWithdrawn();}
!{List<Link> ways = shown.ways();}
@template.layout(page = page, title = shown.title(), indexed = !gone && !shown.item().isHarvested(), head = @`
@if(!gone)
  <link rel="canonical" href="${shown.naming().page(shown.item())}">
  @for(RecordPage.Meta tag : shown.tags())
    <meta name="${tag.name()}" content="${tag.content()}">
  @endfor
@endif
`, content = @`
<p class="kind">${reference.kind()}</p>
<h1 dir="auto">${shown.title()}</h1>
@for(ElementValue title : shown.otherTitles())
  <p class="other-title" dir="auto" lang="${title.language().isEmpty() ? null : title.language()}">${title.text()}</p>
@endfor
<ul class="people">
@for(ElementValue author : shown.metadata().all(DublinCoreElement.CREATOR))
  <li><a dir="auto" href="${shown.search("author", author.text())}">${author.text()}</a>
  <small>${String.join("; ", author.affiliations())}</small>
  @if(!author.orcid().isEmpty())
    <small><a href="${author.orcid()}">ORCID</a></small>
  @endif
  </li>
@endfor
</ul>
<p class="source">
@if(shown.issue() != null)
  <a href="${shown.issue()}"><cite dir="auto">${shown.metadata().article().journalName()}</cite></a>
@elseif(reference.container() != null)
  <cite dir="auto">${reference.container()}</cite>
@endif
<span>${reference.place()}</span>
@if(shown.metadata().forthcoming())
  <span class="badge soon">${page.say("record.forthcoming")}</span>
@endif
</p>
<p class="identifiers">
@for(String identifier : reference.identifiers())
  <span>${identifier}</span>
@endfor
</p>
@if(gone)
  <section class="card answer">
  <h2>${page.say("record.withdrawn")}</h2>
  <p>${page.say("record.withdrawn.detail", shown.item().id(), shown.item().changed().toString().substring(0, 10))}</p>
  <p dir="auto">${shown.item().withdrawn()}</p>
  </section>
@else
  <span class="Z3988" title="${shown.openUrl()}"></span>
  <section class="card answer" data-verdict="${shown.metadata().hasFulltext() ? "verdict.online" : null}">
  @if(ways.size() == 1)
    <p><a class="button" href="${ways.get(0).url()}">${ways.get(0).text()}</a></p>
    <p class="site">${ways.get(0).note()}</p>
  @elseif(ways.isEmpty())
    <p>${page.say("record.no-way")}</p>
  @else
    <h2>${page.say("record.choose")}</h2>
    <ul class="links">
    @for(Link way : ways)
      <li><a href="${way.url()}">${way.text()}</a> <p class="site">${way.note()}</p></li>
    @endfor
    </ul>
  @endif
  @if(!shown.resolver().isEmpty())
    <p><a rel="nofollow" href="${shown.atOwnResolver()}">${page.say("record.own-resolver", WebAddress.host(shown.resolver()))}</a></p>
  @elseif(!shown.metadata().hasFulltext())
    <p><a rel="nofollow" href="${page.menu(shown.openUrl())}">${page.say("record.other-ways")}</a></p>
  @endif
  </section>
  @for(ElementValue description : shown.metadata().all(DublinCoreElement.DESCRIPTION))
    <p dir="auto" lang="${description.language().isEmpty() ? null : description.language()}">${description.text()}</p>
  @endfor
  <h2>${page.say("record.details")}</h2>
  <dl class="facts">
  @for(Map.Entry<String, List<Link>> fact : shown.facts().entrySet())
    <dt>${page.say(fact.getKey())}</dt>
    @for(Link value : fact.getValue())
      <dd dir="auto">@if(value.url().isEmpty())${value.text()}@else<a href="${value.url()}">${value.text()}</a>@endif</dd>
    @endfor
  @endfor
  </dl>
  <h2>${page.say("cite.title")}</h2>
  <dl class="facts">
  @for(CitationStyle style : CitationStyle.ALL)
    <dt>${style.name()}</dt>
    <dd lang="en">@for(CitationStyle.Run run : style.format(shown.citation("en")))@if(run.italic())<i>${run.text()}</i>@else${run.text()}@endif@endfor</dd>
    <dd lang="zh-Hant">${style.name().equals("APA") ? ChineseCitationStyles.apa(shown.citation("zh")) : ChineseCitationStyles.chicago(shown.citation("zh"))}</dd>
  @endfor
  </dl>
  <p class="tools">
  @for(Link format : shown.formats())
    <a rel="nofollow" href="${format.url()}">${format.text()}</a>
  @endfor
  </p>
@endif
`)
