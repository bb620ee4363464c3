@import org.waypost.registry.record.RecordAddresses
@import org.waypost.registry.record.RegistryRecord
@import org.waypost.web.page.CitationDisplay
@import org.waypost.web.page.PageContext
@import org.waypost.web.page.RecordPage
@param PageContext page
@param RegistryRecord item
!{RecordPage shown = new RecordPage(page, item, RecordAddresses.of(page.setup().settings(), page.site()), "");}
!{CitationDisplay reference = shown.reference();}
<li>
<h3 dir="auto"><a href="${shown.path()}?noredirect">${reference.heading()}</a></h3>
<span class="Z3988" title="${shown.openUrl()}"></span>
@if(reference.authors() != null)
  <p class="authors" dir="auto">${reference.authors()}</p>
@endif
<p class="identifiers">
@if(reference.container() != null)
  <cite dir="auto">${reference.container()}</cite>
@endif
<span>${reference.place()}</span>
@if(item.isHarvested())
  <a href="${shown.search("collection", item.collection())}">${page.collectionName(item.collection())}</a>
@endif
@if(item.metadata().forthcoming())
  <span class="badge soon">${page.say("record.forthcoming")}</span>
@elseif(item.metadata().hasFulltext())
  <span class="badge">${page.say("record.online")}</span>
@endif
</p>
</li>
