id: firstsearch
sids: ["FirstSearch:WorldCat", "firstsearch.oclc.org:WorldCat"]
rules:
  - note: WorldCat's private data holds the OCLC number.
    when: {pid: '^(?:<accession ?number>)?(\d+)<'}
    fill: {id: "info:oclcnum/$1"}
  - note: WorldCat dates a journal by its first year, which is not the year that the reader wants.
    when: {genre: '^journal$', date: '^\d{4}'}
    move: {date: chron}
