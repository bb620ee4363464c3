id: csiro
name: CSIRO Publishing
type: fulltext
hosts: [connectsci.au, publish.csiro.au]
evidence: 2026
links:
  - level: article
    url: https://doi.org/${doi}
examples:
  - openurl: genre=article&id=doi:10.1071/WR14069
    row: {print_identifier: 1234-5679, title_url: 'https://connectsci.au/wr'}
    url: https://doi.org/10.1071/wr14069
