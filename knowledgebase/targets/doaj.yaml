# The page exists only for journals that DOAJ lists.
id: doaj
name: Directory of Open Access Journals
type: journal-info
free: true
evidence: undated
links:
  - level: journal
    url: https://doaj.org/toc/${issn}
examples:
  - openurl: genre=journal&issn=1234-5679
    url: https://doaj.org/toc/1234-5679
