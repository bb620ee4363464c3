id: frontiers
name: Frontiers
type: fulltext
hosts: ['*.frontiersin.org']
free: true
evidence: 2020
links:
  - level: article
    url: https://www.frontiersin.org/articles/${doi}/full
examples:
  - openurl: genre=article&id=doi:10.3389/fneur.2020.00988
    row: {print_identifier: 1234-5679, title_url: 'https://www.frontiersin.org/journals/neurology'}
    url: https://www.frontiersin.org/articles/10.3389/fneur.2020.00988/full
