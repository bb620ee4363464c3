# BMC articles have moved to SpringerLink.
id: bmc
name: BMC
type: fulltext
hosts: ['*.biomedcentral.com', '*.springeropen.com']
free: true
evidence: 2025
links:
  - level: article
    url: https://link.springer.com/article/${doi}
examples:
  - openurl: genre=article&id=doi:10.1186/s12859-025-06350-7
    row: {print_identifier: 1234-5679, title_url: 'https://bmcbioinformatics.biomedcentral.com/'}
    url: https://link.springer.com/article/10.1186/s12859-025-06350-7
