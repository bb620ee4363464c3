# Cairn counts issues within the year. A higher number is a running one, and would give a wrong
# link.
id: cairn
name: Cairn.info
type: fulltext
hosts: ['*.cairn.info']
evidence: 2024 to 2026
links:
  - level: article
    when: {doi: '^10\.3917/'}
    url: https://doi.org/${doi}
  - level: chapter
    url: https://${title_host}/${title_url:match(\.info/([\w-]+--\d+)(?:\?|$))}-page-${spage}?lang=fr
  - level: article
    url: https://${title_host}/${title_url:match(\.info/([\w-]+)(?:\?|$))}-${year}-${issue:match(^[1-6]$)}-page-${spage}?lang=fr
  - level: issue
    url: https://${title_host}/${title_url:match(\.info/([\w-]+)(?:\?|$))}-${year}-${issue:match(^[1-6]$)}?lang=fr
examples:
  - openurl: genre=article&id=doi:10.3917/clini.001.0033
    row: {print_identifier: 1234-5679, title_url: 'https://shs.cairn.info/revue-cliniques?lang=fr'}
    url: https://doi.org/10.3917/clini.001.0033
  - openurl: genre=bookitem&isbn=9780306406157&spage=45
    row: {print_identifier: 9780306406157, title_url: 'https://shs.cairn.info/les-101-mots-de-la-democratie-francaise--9782738111562?lang=fr'}
    url: https://shs.cairn.info/les-101-mots-de-la-democratie-francaise--9782738111562-page-45?lang=fr
  - openurl: genre=article&issn=1234-5679&date=2020&issue=3&spage=45
    row: {print_identifier: 1234-5679, title_url: 'https://shs.cairn.info/revue-cliniques?lang=fr'}
    url: https://shs.cairn.info/revue-cliniques-2020-3-page-45?lang=fr
  - openurl: genre=article&issn=1234-5679&date=2020&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://shs.cairn.info/revue-cliniques?lang=fr'}
    url: https://shs.cairn.info/revue-cliniques-2020-3?lang=fr
