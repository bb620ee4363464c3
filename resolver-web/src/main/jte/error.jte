@import org.waypost.text.Phrase
@import org.waypost.web.page.PageContext
@param PageContext page
@param Phrase message
@template.layout(page = page, title = page.say("error.title"), content = @`
<h1>${page.say("error.title")}</h1>
<p class="lead">${page.say(message)}</p>
<p><a class="button" href="${page.root()}/">${page.say("nav.form")}</a></p>
`)
