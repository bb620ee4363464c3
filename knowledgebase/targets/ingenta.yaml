# An aggregator, so not through doi.org. Its OpenURL host was seen over http only.
id: ingenta
name: Ingenta Connect
type: fulltext
hosts: [ingentaconnect.com, '*.ingenta.com']
evidence: 2018 to 2019
links:
  - level: article
    url: http://openurl.ingenta.com/content?genre=article&issn=${issn}&volume=${volume}[&issue=${issue}]&spage=${spage}
  - level: issue
    url: https://www.ingentaconnect.com/content/${title_url:match(/content/(\w+/\w+))}/${year}/${volume:pad(8)}/${issue:pad(8)}
examples:
  - openurl: genre=article&issn=1234-5679&volume=12&spage=45&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://www.ingentaconnect.com/content/schweiz/rs'}
    url: http://openurl.ingenta.com/content?genre=article&issn=1234-5679&volume=12&issue=3&spage=45
  - openurl: genre=article&issn=1234-5679&date=2020&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://www.ingentaconnect.com/content/schweiz/rs'}
    url: https://www.ingentaconnect.com/content/schweiz/rs/2020/00000012/00000003
