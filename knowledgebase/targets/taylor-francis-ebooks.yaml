id: taylor-francis-ebooks
name: Taylor & Francis eBooks
type: fulltext
hosts: [taylorfrancis.com, tandfebooks.com]
evidence: 2019 to 2026
links:
  - level: chapter
    url: https://doi.org/${doi}
  - level: book
    url: https://www.taylorfrancis.com/books/${isbn}
examples:
  - openurl: genre=bookitem&id=doi:10.4324/9780203005361-2
    row: {print_identifier: 9780306406157, title_url: 'https://www.tandfebooks.com/isbn/9780306406157'}
    url: https://doi.org/10.4324/9780203005361-2
  - openurl: genre=book&isbn=9780306406157
    row: {print_identifier: 9780306406157, title_url: 'https://www.tandfebooks.com/isbn/9780306406157'}
    url: https://www.taylorfrancis.com/books/9780306406157
