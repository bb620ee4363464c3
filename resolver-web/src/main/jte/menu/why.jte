@import org.waypost.citation.Finding
@import org.waypost.resolve.Exclusion
@import org.waypost.resolve.Resolution
@import org.waypost.web.page.Menu
@import org.waypost.web.page.PageContext
@param PageContext page
@param Menu menu
!{Resolution resolution = menu.resolution();}
<details class="why">
<summary>${page.say("why.title")}</summary>
<p>${page.say(menu.explanation())}</p>
@if(!menu.leftOut().isEmpty())
  <h3>${page.say("why.left-out")}</h3>
  <ul>
  @for(Exclusion exclusion : menu.leftOut())
    <li><b>${exclusion.name()}</b> ${page.say(exclusion.message())}</li>
  @endfor
  </ul>
@endif
@if(!resolution.findings().isEmpty() || resolution.context().referrer() != null)
  <h3>${page.say("why.request")}</h3>
  <ul>
  @if(resolution.context().referrer() != null)
    <li>${page.say("why.source", resolution.context().referrer())}</li>
  @endif
  @for(Finding finding : resolution.findings())
    <li>${page.say(finding.message())}</li>
  @endfor
  </ul>
@endif
</details>
