# Articles have opaque addresses.
id: airiti-library
name: Airiti Library 華藝線上圖書館
type: fulltext
aggregator: true
hosts: [airitilibrary.com]
evidence: 2024
links:
  - level: journal
    when: {title_url: '^$'}
    url: https://www.airitilibrary.com/Publication/alPublicationJournal?PublicationID=${title_id}
examples:
  - openurl: genre=journal&issn=1234-5679
    row: {print_identifier: 1234-5679, title_id: P20140627004}
    url: https://www.airitilibrary.com/Publication/alPublicationJournal?PublicationID=P20140627004
