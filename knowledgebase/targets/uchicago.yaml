id: uchicago
name: University of Chicago Press Journals
type: fulltext
hosts: [journals.uchicago.edu]
evidence: 2018 to 2026
links:
  - level: article
    url: https://www.journals.uchicago.edu/doi/${doi}
  - level: issue
    url: https://www.journals.uchicago.edu/toc/${title_url:match(\.edu/(?:loi|toc|journals?)/(\w+))}/${year}/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.1086/693954
    row: {print_identifier: 1234-5679, title_url: 'https://www.journals.uchicago.edu/loi/jpe'}
    url: https://www.journals.uchicago.edu/doi/10.1086/693954
  - openurl: genre=article&issn=1234-5679&date=2020&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://www.journals.uchicago.edu/loi/jpe'}
    url: https://www.journals.uchicago.edu/toc/jpe/2020/12/3
