id: asce
name: ASCE Library
type: fulltext
hosts: [ascelibrary.org]
evidence: 2015 to 2016
links:
  - level: article
    url: https://ascelibrary.org/doi/abs/${doi}
  - level: issue
    url: https://ascelibrary.org/toc/${title_url:match(/(?:journals?|loi|toc)/(\w+))}/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.1061/(ASCE)ME.1943-5479.0000396
    row: {print_identifier: 1234-5679, title_url: 'https://ascelibrary.org/journal/jmenea'}
    url: https://ascelibrary.org/doi/abs/10.1061/%28asce%29me.1943-5479.0000396
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://ascelibrary.org/journal/jmenea'}
    url: https://ascelibrary.org/toc/jmenea/12/3
