id: rsc
name: Royal Society of Chemistry
type: fulltext
hosts: [pubs.rsc.org, xlink.rsc.org]
evidence: 2026
links:
  - level: article
    url: https://doi.org/${doi}
  - level: issue
    url: https://pubs.rsc.org/${title_url:match(rsc\.org/(?:.*/)?([a-z]{2})/?$)}/issue/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.1039/d3sc06440a
    row: {print_identifier: 1234-5679, title_url: 'https://pubs.rsc.org/sc'}
    url: https://doi.org/10.1039/d3sc06440a
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://pubs.rsc.org/sc'}
    url: https://pubs.rsc.org/sc/issue/12/3
