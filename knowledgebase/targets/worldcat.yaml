id: worldcat
name: WorldCat
type: catalogue
default: true
free: true
evidence: 2024, some undated
links:
  - level: book
    url: https://search.worldcat.org/search?q=bn:${isbn}
  - level: journal
    url: https://search.worldcat.org/issn/${issn}
  - level: book
    url: https://search.worldcat.org/title/${oclcnum}
  - level: search
    url: https://search.worldcat.org/search?q=${title}
examples:
  - openurl: genre=book&isbn=9780306406157
    url: https://search.worldcat.org/search?q=bn:9780306406157
  - openurl: genre=journal&issn=1234-5679
    url: https://search.worldcat.org/issn/1234-5679
  - openurl: genre=book&id=oclcnum:489605
    url: https://search.worldcat.org/title/489605
  - openurl: genre=journal&title=Harbour+Studies
    url: https://search.worldcat.org/search?q=Harbour%20Studies
