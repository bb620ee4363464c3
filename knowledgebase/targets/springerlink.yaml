id: springerlink
name: SpringerLink
type: fulltext
hosts: [link.springer.com, rd.springer.com, springer.com, springerlink.com, springerlink.metapress.com]
evidence: 2012 to 2020
links:
  - level: chapter
    url: https://link.springer.com/${doi}
  - level: article
    url: https://link.springer.com/article/${doi}
  - level: issue
    url: https://link.springer.com/journal/${title_url:match(/journal/(\d+))}/volumes-and-issues/${volume}-${issue}
  - level: journal
    url: https://link.springer.com/journal/${title_url:match(/journal/(\d+))}
examples:
  - openurl: genre=bookitem&id=doi:10.1007/978-3-540-88682-2_1
    row: {print_identifier: 9780306406157, title_url: 'https://www.springer.com/'}
    url: https://link.springer.com/10.1007/978-3-540-88682-2_1
  - openurl: genre=article&id=doi:10.1007/s10040-009-0439-x
    row: {print_identifier: 1234-5679, title_url: 'https://www.springer.com/journal/10344'}
    url: https://link.springer.com/article/10.1007/s10040-009-0439-x
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://www.springer.com/journal/10344'}
    url: https://link.springer.com/journal/10344/volumes-and-issues/12-3
  - openurl: genre=journal&issn=1234-5679
    row: {print_identifier: 1234-5679, title_url: 'https://www.springer.com/journal/10344'}
    url: https://link.springer.com/journal/10344
