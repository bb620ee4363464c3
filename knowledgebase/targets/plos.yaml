id: plos
name: PLOS
type: fulltext
hosts: [journals.plos.org, plosone.org, plosbiology.org, plosmedicine.org]
free: true
evidence: 2026
links:
  - level: article
    url: https://doi.org/${doi}
examples:
  - openurl: genre=article&id=doi:10.1371/journal.pone.0214986
    row: {print_identifier: 1234-5679, title_url: 'https://journals.plos.org/plosone/'}
    url: https://doi.org/10.1371/journal.pone.0214986
