id: jama
name: JAMA Network
type: fulltext
hosts: ['*.jamanetwork.com', '*.ama-assn.org']
evidence: 2021 to 2026
links:
  - level: article
    url: https://doi.org/${doi}
  - level: issue
    url: https://jamanetwork.com/journals/${title_url:match(/journals/(\w+))}/issue/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.1001/jama.2015.18421
    row: {print_identifier: 1234-5679, title_url: 'https://jamanetwork.com/journals/jama'}
    url: https://doi.org/10.1001/jama.2015.18421
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://jamanetwork.com/journals/jama'}
    url: https://jamanetwork.com/journals/jama/issue/12/3
