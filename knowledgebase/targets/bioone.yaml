# An aggregator, so not through doi.org. The DOI link dates from before the site moved.
id: bioone
name: BioOne
type: fulltext
hosts: ['*.bioone.org']
evidence: 2011 to 2022
links:
  - level: article
    url: https://www.bioone.org/doi/full/${doi}
  - level: issue
    url: https://bioone.org/journals/${title_url:match(/journals/([a-z-]+))}/volume-${volume}/issue-${issue}
examples:
  - openurl: genre=article&id=doi:10.4202/app.2010.0005
    row: {print_identifier: 1234-5679, title_url: 'https://bioone.org/journals/acta-chiropterologica'}
    url: https://www.bioone.org/doi/full/10.4202/app.2010.0005
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://bioone.org/journals/acta-chiropterologica'}
    url: https://bioone.org/journals/acta-chiropterologica/volume-12/issue-3
