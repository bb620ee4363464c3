# Sierra, Millennium and INNOPAC. Needs base.
id: sierra
name: Library catalogue
type: catalogue
evidence: 2011, some undated
links:
  - level: book
    url: ${base}/search/?searchtype=i&searcharg=${isbn}
  - level: search
    url: ${base}/search/?searchtype=X&SORT=D&searcharg=${title}
examples:
  - openurl: genre=book&isbn=9780306406157
    with: {base: 'https://catalogue.library.example'}
    url: https://catalogue.library.example/search/?searchtype=i&searcharg=9780306406157
  - openurl: genre=journal&title=Harbour+Studies
    with: {base: 'https://catalogue.library.example'}
    url: https://catalogue.library.example/search/?searchtype=X&SORT=D&searcharg=Harbour%20Studies
