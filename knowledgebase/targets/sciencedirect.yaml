id: sciencedirect
name: ScienceDirect
type: fulltext
hosts: [sciencedirect.com, linkinghub.elsevier.com]
evidence: 2016 to 2026, some undated
links:
  - level: article
    url: https://linkinghub.elsevier.com/retrieve/pii/${doi:match(^10\.1016/(s\d{4}-\d{3}[\dx]\(\d\d\)\d{5}-[\dx])$):upper}
  - level: article
    url: https://doi.org/${doi}
  - level: issue
    url: https://www.sciencedirect.com/journal/${title_url:match(\.com/journal/([a-z-]+))}/vol/${volume}/issue/${issue}
  - level: volume
    url: https://www.sciencedirect.com/bookseries/${title_url:match(\.com/bookseries/([a-z-]+))}/vol/${volume}/suppl/C
  - level: journal
    when: {title_url: '^$'}
    url: https://www.sciencedirect.com/science/journal/${issn:nohyphen}
  - level: book
    when: {title_url: '^$'}
    url: https://www.sciencedirect.com/science/book/${isbn}
examples:
  - openurl: genre=article&id=doi:10.1016/S0735-1097(04)01219-7
    row: {print_identifier: 1234-5679, title_url: 'https://www.sciencedirect.com/journal/biological-psychology'}
    url: https://linkinghub.elsevier.com/retrieve/pii/S0735-1097%2804%2901219-7
  - openurl: genre=article&id=doi:10.1016/j.biopsycho.2010.03.010
    row: {print_identifier: 1234-5679, title_url: 'https://www.sciencedirect.com/journal/biological-psychology'}
    url: https://doi.org/10.1016/j.biopsycho.2010.03.010
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://www.sciencedirect.com/journal/biological-psychology'}
    url: https://www.sciencedirect.com/journal/biological-psychology/vol/12/issue/3
  - openurl: genre=article&issn=1234-5679&volume=12
    row: {print_identifier: 1234-5679, title_url: 'https://www.sciencedirect.com/bookseries/advances-in-computers'}
    url: https://www.sciencedirect.com/bookseries/advances-in-computers/vol/12/suppl/C
  - openurl: genre=journal&issn=1234-5679
    row: {print_identifier: 1234-5679}
    url: https://www.sciencedirect.com/science/journal/12345679
  - openurl: genre=book&isbn=9780306406157
    row: {print_identifier: 9780306406157}
    url: https://www.sciencedirect.com/science/book/9780306406157
