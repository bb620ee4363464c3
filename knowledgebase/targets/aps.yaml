id: aps
name: Physical Review journals
type: fulltext
hosts: ['*.aps.org']
evidence: 2014 to 2025
links:
  - level: article
    url: https://link.aps.org/doi/${doi}
  - level: issue
    url: https://journals.aps.org/${title_url:match(journals\.aps\.org/(\w+))}/issues/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.1103/PhysRevB.110.245108
    row: {print_identifier: 1234-5679, title_url: 'https://journals.aps.org/prd/'}
    url: https://link.aps.org/doi/10.1103/physrevb.110.245108
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://journals.aps.org/prd/'}
    url: https://journals.aps.org/prd/issues/12/3
