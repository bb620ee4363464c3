# Primo VE. Needs base, vid, tab and scope, which stand in the address of any search.
id: primo
name: Library catalogue
type: catalogue
evidence: 2022, some undated
links:
  - level: book
    url: ${base}/discovery/search?query=isbn,exact,${isbn}&tab=${tab}&search_scope=${scope}&vid=${vid}
  - level: journal
    url: ${base}/discovery/search?query=issn,exact,${issn}&tab=${tab}&search_scope=${scope}&vid=${vid}
  - level: search
    url: ${base}/discovery/search?query=any,contains,${title:replace(,\s*, )}&tab=${tab}&search_scope=${scope}&vid=${vid}
examples:
  - openurl: genre=book&isbn=9780306406157
    with: {base: 'https://search.library.example', vid: '01EX:MAIN', tab: LibraryCatalog, scope: MyInstitution}
    url: https://search.library.example/discovery/search?query=isbn,exact,9780306406157&tab=LibraryCatalog&search_scope=MyInstitution&vid=01EX%3AMAIN
  - openurl: genre=journal&issn=1234-5679
    with: {base: 'https://search.library.example', vid: '01EX:MAIN', tab: LibraryCatalog, scope: MyInstitution}
    url: https://search.library.example/discovery/search?query=issn,exact,1234-5679&tab=LibraryCatalog&search_scope=MyInstitution&vid=01EX%3AMAIN
  - openurl: genre=journal&title=Tides,+trade
    with: {base: 'https://search.library.example', vid: '01EX:MAIN', tab: LibraryCatalog, scope: MyInstitution}
    url: https://search.library.example/discovery/search?query=any,contains,Tides%20trade&tab=LibraryCatalog&search_scope=MyInstitution&vid=01EX%3AMAIN
