# Nearly every journal has a host of its own, so name this target for the package.
id: edp
name: EDP Sciences
type: fulltext
hosts: [aanda.org, '*.edpsciences.org', itm-conferences.org]
evidence: 2026
links:
  - level: article
    url: https://doi.org/${doi}
examples:
  - openurl: genre=article&id=doi:10.1051/0004-6361/202660989
    row: {print_identifier: 1234-5679, title_url: 'https://www.aanda.org'}
    url: https://doi.org/10.1051/0004-6361/202660989
