# The site moved in 2026, and no link to an issue has been seen since.
id: acs
name: ACS Publications
type: fulltext
hosts: [pubs.acs.org]
evidence: 2026
links:
  - level: article
    url: https://doi.org/${doi}
examples:
  - openurl: genre=article&id=doi:10.1021/es103607c
    row: {print_identifier: 1234-5679, title_url: 'https://pubs.acs.org/journal/jacsat'}
    url: https://doi.org/10.1021/es103607c
