id: internet-archive
name: Internet Archive
type: fulltext
aggregator: true
hosts: [archive.org]
free: true
evidence: 2011
links:
  - level: book
    when: {title_url: '^$'}
    url: https://archive.org/details/${title_id}
examples:
  - openurl: genre=book&isbn=9780306406157
    row: {print_identifier: 9780306406157, title_id: gullshornbookstu00dekk}
    url: https://archive.org/details/gullshornbookstu00dekk
