@import org.waypost.web.admin.SubmittedForm
@import org.waypost.web.page.PageContext
@param PageContext page
@param SubmittedForm form
@param String token
@param String error
@param boolean nobody
@template.layout(page = page, title = page.say("login.title"), content = @`
<h1>${page.say("login.title")}</h1>
@if(error != null)
  <p class="alarm" role="alert">${page.say(error)}</p>
@endif
@if(nobody)
  <p class="notice">${page.say("login.nobody")} <code>waypost user add NAME --role admin</code></p>
@endif
<form class="card fields" method="post" action="${page.root()}/admin/login">
<input type="hidden" name="token" value="${token}">
<input type="hidden" name="next" value="${form.get("next")}">
<label class="whole">${page.say("login.name")}<input name="username" value="${form.get("username")}" autocomplete="username" autocapitalize="none" required autofocus></label>
<label class="whole">${page.say("login.password")}<input type="password" name="password" autocomplete="current-password" required></label>
<p class="whole"><button class="button">${page.say("login.submit")}</button></p>
</form>
`)
