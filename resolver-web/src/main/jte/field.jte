@import org.waypost.web.page.CitationForm
@import org.waypost.web.page.PageContext
@param PageContext page
@param CitationForm form
@param String name
@param String width
<label class="${width}">${page.say("field." + name)}<input name="${name}" value="${form.value(name)}"></label>
