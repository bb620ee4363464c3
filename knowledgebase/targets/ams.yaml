# Volume numbers are padded differently for each journal, so issues cannot be linked to.
id: ams
name: American Mathematical Society
type: fulltext
hosts: [ams.org, pubs.ams.org]
evidence: 2026
links:
  - level: article
    url: https://doi.org/${doi}
examples:
  - openurl: genre=article&id=doi:10.1090/S0002-9939-1965-0179496-8
    row: {print_identifier: 1234-5679, title_url: 'https://www.ams.org/journals/jams/all_issues.html'}
    url: https://doi.org/10.1090/s0002-9939-1965-0179496-8
