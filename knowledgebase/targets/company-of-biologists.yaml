id: company-of-biologists
name: The Company of Biologists
type: fulltext
hosts: [journals.biologists.com, '*.biologists.org']
evidence: 2024 to 2026
links:
  - level: article
    url: https://doi.org/${doi}
  - level: issue
    url: https://journals.biologists.com/${title_url:match(biologists\.com/(\w+))}/issue/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.1242/jcs.261859
    row: {print_identifier: 1234-5679, title_url: 'https://journals.biologists.com/jcs'}
    url: https://doi.org/10.1242/jcs.261859
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://journals.biologists.com/jcs'}
    url: https://journals.biologists.com/jcs/issue/12/3
