id: google-books
name: Google Books
type: catalogue
free: true
evidence: 2013, some undated
links:
  - level: book
    url: https://books.google.com/books?vid=ISBN${isbn}
  - level: search
    genres: [book, bookitem]
    url: https://www.google.com/search?tbm=bks&q=${title}
examples:
  - openurl: genre=book&isbn=9780306406157
    url: https://books.google.com/books?vid=ISBN9780306406157
  - openurl: genre=book&title=Harbour+Studies
    url: https://www.google.com/search?tbm=bks&q=Harbour%20Studies
