id: scielo
name: SciELO
type: fulltext
hosts: [scielo.br, scielo.org.ar, scielo.sld.cu, scielosp.org]
free: true
evidence: 2026
links:
  - level: article
    url: https://doi.org/${doi}
examples:
  - openurl: genre=article&id=doi:10.1590/S0104-62762012000100001
    row: {print_identifier: 1234-5679, title_url: 'https://www.scielo.br/j/op/'}
    url: https://doi.org/10.1590/s0104-62762012000100001
