id: siam
name: SIAM
type: fulltext
hosts: [epubs.siam.org]
evidence: 2017, some undated
links:
  - level: article
    url: https://epubs.siam.org/doi/abs/${doi}
  - level: issue
    url: https://epubs.siam.org/toc/${title_url:match(/(?:journals?|loi|toc)/(\w+))}/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.1137/100811970
    row: {print_identifier: 1234-5679, title_url: 'https://epubs.siam.org/journal/sjope8'}
    url: https://epubs.siam.org/doi/abs/10.1137/100811970
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://epubs.siam.org/journal/sjope8'}
    url: https://epubs.siam.org/toc/sjope8/12/3
