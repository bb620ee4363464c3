id: aip
name: AIP Publishing
type: fulltext
hosts: [pubs.aip.org, scitation.aip.org, '*.scitation.org']
evidence: 2024 to 2026
links:
  - level: article
    url: https://doi.org/${doi}
  - level: issue
    when: {title_url: '/issue/?$'}
    url: ${title_url}/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.1063/1.5019371
    row: {print_identifier: 1234-5679, title_url: 'https://pubs.aip.org/aapt/ajp/issue'}
    url: https://doi.org/10.1063/1.5019371
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://pubs.aip.org/aapt/ajp/issue'}
    url: https://pubs.aip.org/aapt/ajp/issue/12/3
