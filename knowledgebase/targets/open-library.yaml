id: open-library
name: Open Library
type: catalogue
free: true
evidence: 2013, some undated
links:
  - level: book
    url: https://openlibrary.org/isbn/${isbn}
  - level: search
    genres: [book, bookitem]
    url: https://openlibrary.org/search?q=${title}
examples:
  - openurl: genre=book&isbn=9780306406157
    url: https://openlibrary.org/isbn/9780306406157
  - openurl: genre=book&title=Harbour+Studies
    url: https://openlibrary.org/search?q=Harbour%20Studies
