# Articles have opaque addresses.
id: cnki
name: CNKI 中国知网
type: fulltext
aggregator: true
hosts: ['*.cnki.net']
evidence: 2023
links:
  - level: journal
    url: https://oversea.cnki.net/KNavi/JournalDetail?pcode=CJFD&pykm=${title_url:match((?:pykm|BaseID)=([A-Z]{4})\b)}
examples:
  - openurl: genre=journal&issn=1234-5679
    row: {print_identifier: 1234-5679, title_url: 'https://oversea.cnki.net/kns55/oldnavi/n_item.aspx?BaseID=RDYX'}
    url: https://oversea.cnki.net/KNavi/JournalDetail?pcode=CJFD&pykm=RDYX
