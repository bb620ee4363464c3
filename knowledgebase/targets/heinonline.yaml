# An article's address counts scanned images, not printed pages, so the volume is the nearest.
id: heinonline
name: HeinOnline
type: fulltext
aggregator: true
hosts: [heinonline.org]
evidence: 2019
links:
  - level: volume
    url: https://heinonline.org/HOL/Contents?handle=hein.journals/${title_url:match(index=journals/(\w+))}${volume}&id=1&size=2&index=&collection=journals
examples:
  - openurl: genre=article&issn=1234-5679&volume=12
    row: {print_identifier: 1234-5679, title_url: 'https://heinonline.org/HOL/Index?index=journals/antil&collection=journals'}
    url: https://heinonline.org/HOL/Contents?handle=hein.journals/antil12&id=1&size=2&index=&collection=journals
