id: nejm
name: New England Journal of Medicine
type: fulltext
hosts: [nejm.org, content.nejm.org]
evidence: 2023 to 2025
links:
  - level: article
    url: https://www.nejm.org/doi/${doi}
  - level: issue
    url: https://www.nejm.org/toc/nejm/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.1056/NEJMcibr2307735
    row: {print_identifier: 1234-5679, title_url: 'https://www.nejm.org/toc/nejm/current'}
    url: https://www.nejm.org/doi/10.1056/nejmcibr2307735
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://www.nejm.org/toc/nejm/current'}
    url: https://www.nejm.org/toc/nejm/12/3
