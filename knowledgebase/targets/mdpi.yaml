id: mdpi
name: MDPI
type: fulltext
hosts: [mdpi.com]
free: true
evidence: 2013 to 2026
links:
  - level: article
    url: https://doi.org/${doi}
  - level: article
    url: https://www.mdpi.com/${eissn}/${volume}/${issue}/${artnum|spage}
  - level: issue
    url: https://www.mdpi.com/${eissn}/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.3390/e23010001
    row: {print_identifier: 1234-5679, title_url: 'https://www.mdpi.com/journal/entropy'}
    url: https://doi.org/10.3390/e23010001
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3&spage=45
    row: {print_identifier: 1234-5679, online_identifier: 2434-561X, title_url: 'https://www.mdpi.com/journal/entropy'}
    url: https://www.mdpi.com/2434-561X/12/3/45
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, online_identifier: 2434-561X, title_url: 'https://www.mdpi.com/journal/entropy'}
    url: https://www.mdpi.com/2434-561X/12/3
