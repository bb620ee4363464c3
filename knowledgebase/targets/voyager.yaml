# Voyager. Needs base. Index codes differ by site: isbn_index changes the one for ISBNs.
id: voyager
name: Library catalogue
type: catalogue
evidence: 2011, some undated
links:
  - level: book
    url: ${base}/vwebv/search?searchArg=${isbn}&searchCode=${isbn_index|'ISBL'}&searchType=1
  - level: search
    url: ${base}/vwebv/search?searchArg=${issn|title}&searchCode=GKEY%5E*&searchType=1
examples:
  - openurl: genre=book&isbn=9780306406157
    with: {base: 'https://catalogue.library.example'}
    url: https://catalogue.library.example/vwebv/search?searchArg=9780306406157&searchCode=ISBL&searchType=1
  - openurl: genre=journal&title=Harbour+Studies
    with: {base: 'https://catalogue.library.example'}
    url: https://catalogue.library.example/vwebv/search?searchArg=Harbour%20Studies&searchCode=GKEY%5E*&searchType=1
