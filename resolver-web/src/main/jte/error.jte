@import org.waypost.page.Page
@import org.waypost.text.Phrase
@param Page page
@param Phrase message
@template.layout(page = page, title = page.say("error.title"), content = @`
<h1>${page.say("error.title")}</h1>
<p class="lead">${page.say(message)}</p>
<p><a class="button" href="${page.root()}/">${page.say("nav.form")}</a></p>
`)
