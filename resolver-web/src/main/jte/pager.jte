@import java.util.function.IntFunction
@import org.waypost.web.page.PageContext
@param PageContext page
@param int number
@param int pages
@param IntFunction<String> address
@if(pages > 1)
  <nav class="pager" aria-label="${page.say("az.pages")}">
  @if(number > 1)
    <a rel="prev" href="${address.apply(Math.min(number - 1, pages))}">${page.say("az.previous")}</a>
  @endif
  <span>${page.say("az.page", number, pages)}</span>
  @if(number < pages)
    <a rel="next" href="${address.apply(number + 1)}">${page.say("az.next")}</a>
  @endif
  </nav>
@endif
