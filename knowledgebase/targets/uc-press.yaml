id: uc-press
name: University of California Press
type: fulltext
hosts: [online.ucpress.edu]
evidence: 2026
links:
  - level: article
    url: https://doi.org/${doi}
examples:
  - openurl: genre=article&id=doi:10.1525/elementa.2024.00028
    row: {print_identifier: 1234-5679, title_url: 'https://online.ucpress.edu/elementa'}
    url: https://doi.org/10.1525/elementa.2024.00028
