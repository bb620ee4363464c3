@import gg.jte.Content
@import org.waypost.config.Library.HelpLink
@import org.waypost.text.Wording
@import org.waypost.web.page.PageContext
@param PageContext page
@param String title
@param Content content
@param Content head = null
@param boolean indexed = false
<!DOCTYPE html>
<html lang="${page.words().language()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
@if(!indexed)
  <meta name="robots" content="noindex, nofollow">
@endif
<title>${title} | ${page.libraryName()}</title>
<link rel="stylesheet" href="${page.root()}/assets/waypost.css">
<link rel="icon" href="${page.root()}/assets/icon.svg">
${head}
</head>
<body>
<header>
<a class="brand" href="${page.root()}/">
@if(page.library().logo() != null)
  <img src="${page.root()}/assets/logo" alt="">
@endif
${page.libraryName()}</a>
<nav><a href="${page.root()}/">${page.say("nav.form")}</a> <a href="${page.root()}/az">${page.say("nav.az")}</a> 
@if(page.hasRegistry())
  <a href="${page.root()}/search">${page.say("nav.search")}</a>
@endif
<a href="${page.root()}/tools">${page.say("nav.tools")}</a></nav>
</header>
<main>
${content}
</main>
<footer>
@if(page.library().email() != null)
  <p>${page.say("footer.help")} <a href="mailto:${page.library().email()}">${page.library().email()}</a></p>
@endif
@for(HelpLink link : page.library().links())
  <p><a href="${link.url()}">${link.name()}</a></p>
@endfor
<form class="languages" method="post" action="${page.root()}/language">
<input type="hidden" name="back" value="${page.address()}">
@for(Wording other : page.languages())
  @if(other != page.words())
    <button name="ui-lang" value="${other.language()}" lang="${other.language()}">${other.say("language.name")}</button>
  @endif
@endfor
</form>
<p>${page.say("footer.credit")}</p>
</footer>
</body>
</html>
