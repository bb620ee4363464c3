@import org.waypost.web.page.CitationDisplay
@import org.waypost.web.page.PageContext
@param PageContext page
@param CitationDisplay reference
!{String authors = reference.authors();}
<p class="kind">${reference.kind()}</p>
<h1 dir="auto">${reference.heading()}</h1>
@if(authors != null)
  <p class="authors" dir="auto">${authors}</p>
@endif
<p class="source">
@if(reference.container() != null)
  <cite dir="auto">${reference.container()}</cite>
@endif
@if(reference.imprint() != null)
  <span>${reference.imprint()}</span>
@endif
<span>${reference.place()}</span>
</p>
<p class="identifiers">
@for(String identifier : reference.identifiers())
  <span>${identifier}</span>
@endfor
</p>
