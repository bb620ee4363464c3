# Koha. Needs base.
id: koha
name: Library catalogue
type: catalogue
evidence: 2012, some undated
links:
  - level: book
    url: ${base}/cgi-bin/koha/opac-search.pl?idx=nb&q=${isbn}
  - level: search
    url: ${base}/cgi-bin/koha/opac-search.pl?q=${issn|title}
examples:
  - openurl: genre=book&isbn=9780306406157
    with: {base: 'https://catalogue.library.example'}
    url: https://catalogue.library.example/cgi-bin/koha/opac-search.pl?idx=nb&q=9780306406157
  - openurl: genre=journal&title=Harbour+Studies
    with: {base: 'https://catalogue.library.example'}
    url: https://catalogue.library.example/cgi-bin/koha/opac-search.pl?q=Harbour%20Studies
