id: ieee-xplore
name: IEEE Xplore
type: fulltext
hosts: [ieeexplore.ieee.org]
evidence: 2021 to 2026
links:
  - level: article
    url: https://doi.org/${doi}
  - level: journal
    when: {title_url: '^$'}
    url: https://ieeexplore.ieee.org/servlet/opac?punumber=${title_id}
  - level: book
    when: {title_url: '^$'}
    url: https://ieeexplore.ieee.org/servlet/opac?bknumber=${title_id}
examples:
  - openurl: genre=article&id=doi:10.1109/5.771073
    row: {print_identifier: 1234-5679, title_url: 'https://ieeexplore.ieee.org/servlet/opac?punumber=91'}
    url: https://doi.org/10.1109/5.771073
  - openurl: genre=journal&issn=1234-5679
    row: {print_identifier: 1234-5679, title_id: 91}
    url: https://ieeexplore.ieee.org/servlet/opac?punumber=91
  - openurl: genre=book&isbn=9780306406157
    row: {print_identifier: 9780306406157, title_id: 8187520}
    url: https://ieeexplore.ieee.org/servlet/opac?bknumber=8187520
