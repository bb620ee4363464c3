id: bookfinder
name: BookFinder
type: bookstore
free: true
evidence: undated
links:
  - level: book
    url: http://www.bookfinder.com/search/?isbn=${isbn}&st=xl&ac=qr
examples:
  - openurl: genre=book&isbn=9780306406157
    url: http://www.bookfinder.com/search/?isbn=9780306406157&st=xl&ac=qr
