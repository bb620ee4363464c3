@import gg.jte.Content
@import org.waypost.page.Page
@param Page page
@param String title
@param Content content
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} | ${page.libraryName()}</title>
<link rel="stylesheet" href="${page.root()}/assets/waypost.css">
<link rel="icon" href="${page.root()}/assets/icon.svg">
</head>
<body>
<header>
<a class="brand" href="${page.root()}/">${page.libraryName()}</a>
<nav><a href="${page.root()}/">${page.say("nav.form")}</a></nav>
</header>
<main>
${content}
</main>
<footer>
@if(page.library().email() != null)
<p>${page.say("footer.help")} <a href="mailto:${page.library().email()}">${page.library().email()}</a></p>
@endif
<p>${page.say("footer.credit")}</p>
</footer>
</body>
</html>
