id: thieme
name: Thieme Connect
type: fulltext
hosts: [thieme-connect.com, thieme-connect.de]
evidence: 2018 to 2026
links:
  - level: chapter
    url: https://doi.org/${doi}
  - level: article
    url: https://www.thieme-connect.com/products/ejournals/abstract/${doi}
examples:
  - openurl: genre=bookitem&id=doi:10.1055/b-0034-80001
    row: {print_identifier: 9780306406157, title_url: 'https://www.thieme-connect.de/'}
    url: https://doi.org/10.1055/b-0034-80001
  - openurl: genre=article&id=doi:10.1055/s-0038-1636965
    row: {print_identifier: 1234-5679, title_url: 'https://www.thieme-connect.de/products/ejournals/journal/10.1055/s-00000001'}
    url: https://www.thieme-connect.com/products/ejournals/abstract/10.1055/s-0038-1636965
