id: science
name: Science
type: fulltext
hosts: [science.org, sciencemag.org, '*.sciencemag.org']
evidence: 2022
links:
  - level: article
    url: https://www.science.org/doi/${doi}
  - level: issue
    url: https://www.science.org/toc/${title_url:match(/(?:journals?|loi|toc)/(\w+))}/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.1126/science.abn0851
    row: {print_identifier: 1234-5679, title_url: 'https://www.science.org/loi/science'}
    url: https://www.science.org/doi/10.1126/science.abn0851
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://www.science.org/loi/science'}
    url: https://www.science.org/toc/science/12/3
