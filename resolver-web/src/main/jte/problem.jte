@import org.waypost.resolve.Service
@import org.waypost.staff.LinkReport
@import org.waypost.text.Text
@import org.waypost.web.page.Menu
@import org.waypost.web.page.PageContext
@param PageContext page
@param Menu menu
@param Service link
@param boolean sent
@template.layout(page = page, title = page.say("problem.title"), content = @`
<h1>${page.say(sent ? "problem.thanks" : "problem.title")}</h1>
<p class="lead">${menu.reference().heading()}</p>
@if(sent)
  <p>${page.say("problem.thanks.detail")}</p>
  <p><a class="button" href="${page.root()}/sfxmenu?${menu.again()}">${page.say("problem.back")}</a></p>
@else
  <form class="card fields" method="post">
  <fieldset class="whole">
  <legend>${page.say("problem.what", menu.name(link))}</legend>
  @for(LinkReport.Kind kind : LinkReport.Kind.values())
    <label class="choice"><input type="radio" name="kind" value="${Text.key(kind)}" required> ${page.say("problem.kind." + Text.key(kind))}</label>
  @endfor
  </fieldset>
  <label class="whole">${page.say("problem.comment")}<textarea name="comment" rows="3" maxlength="500"></textarea></label>
  <p class="whole note">${page.say("problem.privacy")}</p>
  <p class="whole"><button class="button">${page.say("problem.send")}</button></p>
  </form>
  <p><a href="${page.root()}/sfxmenu?${menu.again()}">${page.say("problem.back")}</a></p>
@endif
`)
