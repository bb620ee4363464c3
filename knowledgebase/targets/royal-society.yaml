id: royal-society
name: The Royal Society
type: fulltext
hosts: ['*.royalsocietypublishing.org']
evidence: 2026
links:
  - level: article
    url: https://doi.org/${doi}
  - level: issue
    url: https://royalsocietypublishing.org/${title_url:match(\b(rs[a-z]{2})\b)}/issue/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.1098/rsta.2020.0097
    row: {print_identifier: 1234-5679, title_url: 'https://royalsocietypublishing.org/journal/rsta'}
    url: https://doi.org/10.1098/rsta.2020.0097
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://royalsocietypublishing.org/journal/rsta'}
    url: https://royalsocietypublishing.org/rsta/issue/12/3
