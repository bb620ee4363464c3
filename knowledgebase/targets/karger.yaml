id: karger
name: Karger
type: fulltext
hosts: [karger.com, content.karger.com]
evidence: 2026, some undated
links:
  - level: chapter
    url: https://doi.org/${doi}
  - level: article
    url: https://karger.com/article/doi/${doi}
examples:
  - openurl: genre=bookitem&id=doi:10.1159/000060001
    row: {print_identifier: 9780306406157, title_url: 'https://karger.com/'}
    url: https://doi.org/10.1159/000060001
  - openurl: genre=article&id=doi:10.1159/000180580
    row: {print_identifier: 1234-5679, title_url: 'https://karger.com/acy'}
    url: https://karger.com/article/doi/10.1159/000180580
