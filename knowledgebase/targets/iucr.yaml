id: iucr
name: IUCr Journals
type: fulltext
hosts: [journals.iucr.org, scripts.iucr.org]
evidence: 2017
links:
  - level: article
    url: https://scripts.iucr.org/cgi-bin/paper?${doi:match(^10\.1107/(.+)):upper}
examples:
  - openurl: genre=article&id=doi:10.1107/S2059798316019847
    row: {print_identifier: 1234-5679, title_url: 'https://journals.iucr.org/d/'}
    url: https://scripts.iucr.org/cgi-bin/paper?S2059798316019847
