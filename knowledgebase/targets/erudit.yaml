id: erudit
name: Érudit
type: fulltext
hosts: [erudit.org]
evidence: 2023
links:
  - level: article
    url: https://id.erudit.org/iderudit/${doi:match(^10\.7202/(.+))}
examples:
  - openurl: genre=article&id=doi:10.7202/1107533ar
    row: {print_identifier: 1234-5679, title_url: 'https://www.erudit.org/revues/intereco/#back-issues'}
    url: https://id.erudit.org/iderudit/1107533ar
