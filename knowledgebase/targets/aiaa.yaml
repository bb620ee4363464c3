id: aiaa
name: AIAA Aerospace Research Central
type: fulltext
hosts: [arc.aiaa.org]
evidence: 2020 to 2021
links:
  - level: article
    url: https://arc.aiaa.org/doi/${doi}
  - level: issue
    url: https://arc.aiaa.org/toc/${title_url:match(/(?:journals?|loi|toc)/(\w+))}/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.2514/1.B37166
    row: {print_identifier: 1234-5679, title_url: 'https://arc.aiaa.org/loi/aiaaj'}
    url: https://arc.aiaa.org/doi/10.2514/1.b37166
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://arc.aiaa.org/loi/aiaaj'}
    url: https://arc.aiaa.org/toc/aiaaj/12/3
