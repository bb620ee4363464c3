id: acm-dl
name: ACM Digital Library
type: fulltext
hosts: [dl.acm.org, portal.acm.org]
evidence: 2019
links:
  - level: article
    url: https://dl.acm.org/doi/abs/${doi}
  - level: issue
    url: https://dl.acm.org/toc/${title_url:match(/(?:journal|magazine|loi|toc)/([a-z]+))}/${year}/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.1145/1596655.1596682
    row: {print_identifier: 1234-5679, title_url: 'https://dl.acm.org/magazine/interactions'}
    url: https://dl.acm.org/doi/abs/10.1145/1596655.1596682
  - openurl: genre=article&issn=1234-5679&date=2020&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://dl.acm.org/magazine/interactions'}
    url: https://dl.acm.org/toc/interactions/2020/12/3
