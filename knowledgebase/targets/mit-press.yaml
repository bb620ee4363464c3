id: mit-press
name: MIT Press Direct
type: fulltext
hosts: [direct.mit.edu, mitpressjournals.org]
evidence: 2026, some undated
links:
  - level: article
    url: https://doi.org/${doi}
  - level: issue
    url: https://direct.mit.edu/${title_url:match((?:mit\.edu|/loi)/(\w+))}/issue/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.1162/neco_a_01199
    row: {print_identifier: 1234-5679, title_url: 'https://direct.mit.edu/neco'}
    url: https://doi.org/10.1162/neco_a_01199
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://direct.mit.edu/neco'}
    url: https://direct.mit.edu/neco/issue/12/3
