# An issue's key is the end of title_url, which is not always the online ISSN.
id: wiley
name: Wiley Online Library
type: fulltext
hosts: [onlinelibrary.wiley.com, '*.onlinelibrary.wiley.com', '*.interscience.wiley.com', blackwell-synergy.com]
evidence: 2018 to 2026, some undated
links:
  - level: chapter
    url: https://onlinelibrary.wiley.com/doi/${doi}
  - level: article
    url: https://onlinelibrary.wiley.com/doi/full/${doi}
  - level: article
    url: https://onlinelibrary.wiley.com/resolve/openurl?genre=article&eissn=${eissn}&volume=${volume}[&issue=${issue}]&spage=${spage}
  - level: article
    url: https://onlinelibrary.wiley.com/resolve/openurl?genre=article&issn=${issn}&volume=${volume}[&issue=${issue}]&spage=${spage}
  - level: issue
    url: https://onlinelibrary.wiley.com/toc/${title_url:match((\d{4}-?\d{3}[\dxX][a-z]?)/?$):nohyphen:lower}/${volume}/${issue}
  - level: book
    when: {title_url: '^$'}
    url: https://onlinelibrary.wiley.com/resolve/openurl?genre=book&isbn=${isbn}
examples:
  - openurl: genre=bookitem&id=doi:10.1002/9780470294635.ch44
    row: {print_identifier: 9780306406157, title_url: 'https://onlinelibrary.wiley.com/'}
    url: https://onlinelibrary.wiley.com/doi/10.1002/9780470294635.ch44
  - openurl: genre=article&id=doi:10.1111/nep.13250
    row: {print_identifier: 1234-5679, title_url: 'https://onlinelibrary.wiley.com/loi/1365313x'}
    url: https://onlinelibrary.wiley.com/doi/full/10.1111/nep.13250
  - openurl: genre=article&issn=1234-5679&volume=12&spage=45&issue=3
    row: {print_identifier: 1234-5679, online_identifier: 2434-561X, title_url: 'https://onlinelibrary.wiley.com/loi/1365313x'}
    url: https://onlinelibrary.wiley.com/resolve/openurl?genre=article&eissn=2434-561X&volume=12&issue=3&spage=45
  - openurl: genre=article&issn=1234-5679&volume=12&spage=45&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://onlinelibrary.wiley.com/loi/1365313x'}
    url: https://onlinelibrary.wiley.com/resolve/openurl?genre=article&issn=1234-5679&volume=12&issue=3&spage=45
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://onlinelibrary.wiley.com/loi/1365313x'}
    url: https://onlinelibrary.wiley.com/toc/1365313x/12/3
  - openurl: genre=book&isbn=9780306406157
    row: {print_identifier: 9780306406157}
    url: https://onlinelibrary.wiley.com/resolve/openurl?genre=book&isbn=9780306406157
