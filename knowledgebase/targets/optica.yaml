id: optica
name: Optica Publishing Group
type: fulltext
hosts: [opg.optica.org, osapublishing.org, opticsinfobase.org]
evidence: 2017 to 2026
links:
  - level: article
    url: https://doi.org/${doi}
  - level: article
    url: https://opg.optica.org/${title_url:match(\.org/(\w+)(?:/|$))}/abstract.cfm?URI=${title_url:match(\.org/(\w+)(?:/|$))}-${volume}-${issue}-${spage}
  - level: issue
    url: https://www.osapublishing.org/${title_url:match(\.org/(\w+)(?:/|$))}/issue.cfm?volume=${volume}&issue=${issue}
examples:
  - openurl: genre=article&id=doi:10.1364/OE.553202
    row: {print_identifier: 1234-5679, title_url: 'https://opg.optica.org/oe/'}
    url: https://doi.org/10.1364/oe.553202
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3&spage=45
    row: {print_identifier: 1234-5679, title_url: 'https://opg.optica.org/oe/'}
    url: https://opg.optica.org/oe/abstract.cfm?URI=oe-12-3-45
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://opg.optica.org/oe/'}
    url: https://www.osapublishing.org/oe/issue.cfm?volume=12&issue=3
