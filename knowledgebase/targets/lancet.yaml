id: lancet
name: The Lancet
type: fulltext
hosts: [thelancet.com]
evidence: 2021 to 2026
links:
  - level: article
    url: https://www.thelancet.com/journals/${title_url:match(/journals/(\w+))}/article/PII${doi:match(^10\.1016/(s\d{4}-.+)):upper}/fulltext
  - level: article
    url: https://doi.org/${doi}
examples:
  - openurl: genre=article&id=doi:10.1016/S0140-6736(21)01431-8
    row: {print_identifier: 1234-5679, title_url: 'https://www.thelancet.com/journals/lancet/home'}
    url: https://www.thelancet.com/journals/lancet/article/PIIS0140-6736%2821%2901431-8/fulltext
  - openurl: genre=article&id=doi:10.1016/j.eclinm.2021.101019
    row: {print_identifier: 1234-5679, title_url: 'https://www.thelancet.com/journals/lancet/home'}
    url: https://doi.org/10.1016/j.eclinm.2021.101019
