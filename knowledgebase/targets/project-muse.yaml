# Articles and issues have opaque numbers. Only MUSE's own DOIs lead here; others end at the
# publisher.
id: project-muse
name: Project MUSE
type: fulltext
aggregator: true
hosts: [muse.jhu.edu]
evidence: 2025 to 2026
links:
  - level: article
    when: {doi: '^10\.1353/'}
    url: https://doi.org/${doi}
  - level: book
    when: {title_url: '^$'}
    url: https://muse.jhu.edu/book/${title_id}
examples:
  - openurl: genre=article&id=doi:10.1353/lib.2020.0001
    row: {print_identifier: 1234-5679, title_url: 'https://muse.jhu.edu/journal/229'}
    url: https://doi.org/10.1353/lib.2020.0001
  - openurl: genre=book&isbn=9780306406157
    row: {print_identifier: 9780306406157, title_id: 126538}
    url: https://muse.jhu.edu/book/126538
