id: project-euclid
name: Project Euclid
type: fulltext
hosts: [projecteuclid.org]
evidence: 2021 to 2026
links:
  - level: article
    url: https://doi.org/${doi}
  - level: issue
    url: https://projecteuclid.org/journals/${title_url:match(/journals/([a-z-]+))}/volume-${volume}/issue-${issue}
examples:
  - openurl: genre=article&id=doi:10.1215/00294527-2020-0020
    row: {print_identifier: 1234-5679, title_url: 'https://projecteuclid.org/journals/notre-dame-journal-of-formal-logic'}
    url: https://doi.org/10.1215/00294527-2020-0020
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://projecteuclid.org/journals/notre-dame-journal-of-formal-logic'}
    url: https://projecteuclid.org/journals/notre-dame-journal-of-formal-logic/volume-12/issue-3
