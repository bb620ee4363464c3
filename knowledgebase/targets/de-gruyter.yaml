id: de-gruyter
name: De Gruyter Brill
type: fulltext
hosts: [degruyterbrill.com, degruyter.com, reference-global.com]
evidence: 2025
links:
  - level: article
    url: https://www.degruyterbrill.com/document/doi/${doi}/html
  - level: issue
    url: https://www.degruyterbrill.com/journal/key/${title_url:match((?:/journal/key|/view/j|/view/journals)/(\w+)):lower}/${volume}/${issue}/html
examples:
  - openurl: genre=article&id=doi:10.1515/vfzg-2021-0028
    row: {print_identifier: 1234-5679, title_url: 'https://www.degruyter.com/view/j/mt'}
    url: https://www.degruyterbrill.com/document/doi/10.1515/vfzg-2021-0028/html
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://www.degruyter.com/view/j/mt'}
    url: https://www.degruyterbrill.com/journal/key/mt/12/3/html
