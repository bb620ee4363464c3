id: hathitrust
name: HathiTrust
type: fulltext
aggregator: true
hosts: ['*.hathitrust.org']
evidence: 2021
links:
  - level: book
    when: {title_url: '^$'}
    url: https://catalog.hathitrust.org/Record/${title_id:pad(9)}
examples:
  - openurl: genre=book&isbn=9780306406157
    row: {print_identifier: 9780306406157, title_id: 1050654}
    url: https://catalog.hathitrust.org/Record/001050654
