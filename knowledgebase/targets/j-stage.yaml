# Articles' addresses differ from journal to journal.
id: j-stage
name: J-STAGE
type: fulltext
hosts: [jstage.jst.go.jp]
evidence: 2026, some undated
links:
  - level: article
    url: https://doi.org/${doi}
  - level: issue
    url: https://www.jstage.jst.go.jp/browse/${title_url:match(/browse/(\w+))}/${volume}/${issue}/_contents/-char/en
examples:
  - openurl: genre=article&id=doi:10.11517/jjsai.37.2_123
    row: {print_identifier: 1234-5679, title_url: 'https://www.jstage.jst.go.jp/browse/jjsai'}
    url: https://doi.org/10.11517/jjsai.37.2_123
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://www.jstage.jst.go.jp/browse/jjsai'}
    url: https://www.jstage.jst.go.jp/browse/jjsai/12/3/_contents/-char/en
