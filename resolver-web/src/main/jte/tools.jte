@import org.waypost.web.page.Bookmarklet
@import org.waypost.web.page.PageContext
@param PageContext page
@template.layout(page = page, title = page.say("tools.title"), content = @`
<h1>${page.say("tools.title")}</h1>
<h2>${page.say("tools.bookmarklet")}</h2>
<p>${page.say("tools.bookmarklet.lead")}</p>
<div class="card">
<p><a class="button" id="bookmarklet" href="$unsafe{Bookmarklet.address(page)}">${page.say("tools.bookmarklet.name", page.libraryName())}</a></p>
<p class="note">${page.say("tools.bookmarklet.install")}</p>
<details>
<summary>${page.say("tools.bookmarklet.by-hand")}</summary>
<label>${page.say("tools.bookmarklet.address")}<input readonly value="${Bookmarklet.address(page)}"></label>
</details>
</div>
<h2>${page.say("tools.address")}</h2>
<p>${page.say("tools.address.lead")}</p>
<p class="card copyable"><code>${page.site()}/sfxmenu</code></p>
<h2>${page.say("tools.button")}</h2>
<p>${page.say("tools.button.lead")} <img src="${page.root()}/button.svg" alt="${page.say("form.submit")}" width="76" height="22"></p>
<p class="card copyable"><code>${page.site()}/sfx.gif</code></p>
<p class="card copyable"><code>${page.site()}/button.svg</code></p>
<h2>${page.say("tools.link")}</h2>
<p>${page.say("tools.link.lead")}</p>
<p class="card copyable"><code>&lt;a href="${page.site()}/sfxmenu?sid=library:page&amp;amp;id=doi:10.1371/journal.pone.0000308"&gt;&lt;img src="${page.site()}/button.svg" alt="${page.say("form.submit")}"&gt;&lt;/a&gt;</code></p>
<h2>Google Scholar</h2>
<p>${page.say("tools.scholar.lead")}</p>
<p class="card copyable"><code>${page.site()}/scholar/institutional_links.xml</code></p>
`)
