# EBSCO Locate, in front of FOLIO. Needs base.
id: ebsco-locate
name: Library catalogue
type: catalogue
evidence: 2025
links:
  - level: search
    url: ${base}/search?option=keyword&query=${isbn|issn|title}
examples:
  - openurl: genre=journal&title=Harbour+Studies
    with: {base: 'https://catalogue.library.example'}
    url: https://catalogue.library.example/search?option=keyword&query=Harbour%20Studies
