# An archive of other publishers' journals: a DOI helps only if it is JSTOR's own.
id: jstor
name: JSTOR
type: fulltext
aggregator: true
hosts: [jstor.org, links.jstor.org]
evidence: 2011 to 2026
links:
  - level: article
    when: {doi: '^10\.2307/'}
    url: https://www.jstor.org/stable/${doi}
  - level: article
    url: https://www.jstor.org/openurl?issn=${issn:nohyphen}[&date=${year}]&volume=${volume}[&issue=${issue}]&spage=${spage}[&aulast=${aulast}]
  - level: article
    url: https://www.jstor.org/openurl?issn=${issn:nohyphen}&date=${year}[&issue=${issue}]&spage=${spage}[&aulast=${aulast}]
  - level: journal
    when: {title_url: '^$'}
    url: https://www.jstor.org/journal/${title_id}
  - level: book
    when: {title_url: '^$'}
    url: https://www.jstor.org/stable/${title_id}
examples:
  - openurl: genre=article&id=doi:10.2307/2771234
    row: {print_identifier: 1234-5679, title_url: 'https://www.jstor.org/journal/amerjsoci'}
    url: https://www.jstor.org/stable/10.2307/2771234
  - openurl: genre=article&issn=1234-5679&volume=12&spage=45&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://www.jstor.org/journal/amerjsoci'}
    url: https://www.jstor.org/openurl?issn=12345679&volume=12&issue=3&spage=45
  - openurl: genre=article&issn=1234-5679&date=2020&spage=45&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://www.jstor.org/journal/amerjsoci'}
    url: https://www.jstor.org/openurl?issn=12345679&date=2020&issue=3&spage=45
  - openurl: genre=journal&issn=1234-5679
    row: {print_identifier: 1234-5679, title_id: amerjsoci}
    url: https://www.jstor.org/journal/amerjsoci
  - openurl: genre=book&isbn=9780306406157
    row: {print_identifier: 9780306406157, title_id: 10.2307/j.ctvjsf64g}
    url: https://www.jstor.org/stable/10.2307/j.ctvjsf64g
