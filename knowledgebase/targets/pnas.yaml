id: pnas
name: PNAS
type: fulltext
hosts: [pnas.org]
evidence: 2022
links:
  - level: article
    url: https://www.pnas.org/doi/${doi}
  - level: issue
    url: https://www.pnas.org/toc/pnas/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.1073/pnas.2118210119
    row: {print_identifier: 1234-5679, title_url: 'https://www.pnas.org/loi/pnas'}
    url: https://www.pnas.org/doi/10.1073/pnas.2118210119
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://www.pnas.org/loi/pnas'}
    url: https://www.pnas.org/toc/pnas/12/3
