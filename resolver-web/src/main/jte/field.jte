@import org.waypost.page.CitationForm
@import org.waypost.page.Page
@param Page page
@param CitationForm form
@param String name
@param String width
<label class="${width}">${page.say("field." + name)}<input name="${name}" value="${form.value(name)}"></label>
