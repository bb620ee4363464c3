id: world-scientific
name: World Scientific
type: fulltext
hosts: [worldscientific.com, worldscinet.com]
evidence: 2014 to 2026
links:
  - level: article
    url: https://www.worldscientific.com/doi/abs/${doi}
  - level: issue
    url: https://www.worldscientific.com/toc/${title_url:match(/(?:loi|toc|worldscinet)/(\w+))}/${volume:pad(2)}/${issue:pad(2)}
examples:
  - openurl: genre=article&id=doi:10.1142/S0219749904000195
    row: {print_identifier: 1234-5679, title_url: 'https://www.worldscientific.com/loi/jta'}
    url: https://www.worldscientific.com/doi/abs/10.1142/s0219749904000195
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://www.worldscientific.com/loi/jta'}
    url: https://www.worldscientific.com/toc/jta/12/03
