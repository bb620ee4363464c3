(function (site) {
  // Lines are joined, so every statement ends in a semicolon and comments stand alone.
  const doiIn = (text) => (/\b10\.\d{4,9}\/[^\s"?]+/.exec(text) || [''])[0];
  const metas = (...names) => names.flatMap((name) => [...document.querySelectorAll('meta')]
    .filter((tag) => (tag.name || tag.getAttribute('property') || '').toLowerCase() === name && tag.content)
    .map((tag) => tag.content));
  const meta = (...names) => metas(...names)[0] || '';
  const selection = String(getSelection()).trim().slice(0, 1000);
  const coins = [...document.querySelectorAll('span.Z3988[title]')];
  const identifiers = metas('dc.identifier', 'dcterms.identifier').join(' ');
  const container = meta('citation_journal_title', 'citation_inbook_title', 'citation_book_title',
    'citation_conference_title', 'prism.publicationname', 'dc.relation.ispartof', 'dcterms.ispartof');
  const issn = meta('citation_issn', 'prism.issn', 'dc.source.issn');
  const doi = doiIn(meta('citation_doi', 'prism.doi', 'dc.identifier.doi') + ' ' + identifiers);
  const title = meta('citation_title', 'dc.title', 'dcterms.title');
  const authors = ['citation_author', 'citation_authors', 'dc.creator', 'dcterms.creator']
    .map((name) => metas(name)).find((names) => names.length) || [];
  const pmid = meta('citation_pmid');
  const arxiv = meta('citation_arxiv_id');
  const fields = new URLSearchParams([
    [container || issn || arxiv ? 'atitle' : 'title', title],
    ['title', container],
    ...authors.slice(0, 25).map((name) => ['au', name]),
    ['date', meta('citation_publication_date', 'citation_date', 'citation_year', 'dcterms.issued', 'dc.date.issued', 'dc.date')],
    ['volume', meta('citation_volume', 'prism.volume', 'dc.source.volume')],
    ['issue', meta('citation_issue', 'prism.number', 'dc.source.issue')],
    ['spage', meta('citation_firstpage', 'prism.startingpage')],
    ['epage', meta('citation_lastpage', 'prism.endingpage')],
    ['issn', issn],
    ['isbn', meta('citation_isbn')],
    ['id', doi && 'doi:' + doi],
    ['id', pmid && 'pmid:' + pmid],
    ['id', arxiv && 'info:arxiv/' + arxiv]
  ].filter((field) => field[1]));
  const menu = (query) => '/sfxmenu?sid=waypost:bookmarklet&' + query;
  const find = (text) => '/find?q=' + encodeURIComponent(text);
  const address = location.origin + location.pathname;
  const hasDoi = doiIn(address.replace(/%2f/gi, '/'));
  const inQuery = [...new URLSearchParams(location.search).values()].map(doiIn).find(Boolean);
  // What is selected is meant. Several COinS are a list of other works, so they come last.
  let path = '/';
  if (doiIn(selection)) path = find(selection);
  else if (coins.length === 1) path = menu(coins[0].title);
  else if (doi || meta('citation_title')) path = menu(fields);
  else if (hasDoi || inQuery) path = find(hasDoi ? address : inQuery);
  else if (title) path = menu(fields);
  else if (selection) path = find(selection);
  else if (coins.length) path = menu(coins[0].title);
  location.href = site + path;
})
