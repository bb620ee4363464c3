id: library-of-congress
name: Library of Congress
type: catalogue
free: true
evidence: 2025, some undated
links:
  - level: book
    url: https://lccn.loc.gov/${lccn}
  - level: search
    url: https://search.catalog.loc.gov/search?option=keyword&query=${isbn|issn|title}
examples:
  - openurl: genre=book&id=lccn:2016053518
    url: https://lccn.loc.gov/2016053518
  - openurl: genre=journal&title=Harbour+Studies
    url: https://search.catalog.loc.gov/search?option=keyword&query=Harbour%20Studies
