# Optional setting: tld, such as co.uk.
id: amazon
name: Amazon
type: bookstore
free: true
evidence: 2015 to 2021
links:
  - level: book
    url: https://www.amazon.${tld|'com'}/dp/${isbn10}
  - level: search
    genres: [book, bookitem]
    url: https://www.amazon.${tld|'com'}/s?k=${isbn|title}&i=stripbooks
examples:
  - openurl: genre=book&isbn=0306406152
    url: https://www.amazon.com/dp/0306406152
  - openurl: genre=book&title=Harbour+Studies
    url: https://www.amazon.com/s?k=Harbour%20Studies&i=stripbooks
