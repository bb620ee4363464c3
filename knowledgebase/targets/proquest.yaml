# An aggregator, so not through doi.org. Optional setting: account_id.
id: proquest
name: ProQuest
type: fulltext
aggregator: true
hosts: [proquest.com, search.proquest.com, gateway.proquest.com, proquest.umi.com]
evidence: 2023, some undated
links:
  - level: article
    url: https://gateway.proquest.com/openurl?url_ver=Z39.88-2004&res_dat=xri:pqm&rft_val_fmt=info:ofi/fmt:kev:mtx:article&genre=article&issn=${issn}[&date=${date}]&volume=${volume}[&issue=${issue}]&spage=${spage}[&req_dat=xri:pqm:accountid=${account_id}]
  - level: article
    url: https://gateway.proquest.com/openurl?url_ver=Z39.88-2004&res_dat=xri:pqm&rft_val_fmt=info:ofi/fmt:kev:mtx:article&genre=article&issn=${issn}&date=${date}[&spage=${spage}]&atitle=${atitle}[&req_dat=xri:pqm:accountid=${account_id}]
  - level: journal
    when: {title_url: '^$'}
    url: https://gateway.proquest.com/openurl?url_ver=Z39.88-2004&res_dat=xri:pqm&rft_val_fmt=info:ofi/fmt:kev:mtx:journal&genre=journal&rft_id=${title_id}
examples:
  - openurl: genre=article&issn=1234-5679&volume=12&spage=45&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://search.proquest.com/publication/1821543'}
    with: {account_id: 12345}
    url: https://gateway.proquest.com/openurl?url_ver=Z39.88-2004&res_dat=xri:pqm&rft_val_fmt=info:ofi/fmt:kev:mtx:article&genre=article&issn=1234-5679&volume=12&issue=3&spage=45&req_dat=xri:pqm:accountid=12345
  - openurl: genre=article&issn=1234-5679&date=2020&atitle=Tides
    row: {print_identifier: 1234-5679, title_url: 'https://search.proquest.com/publication/1821543'}
    url: https://gateway.proquest.com/openurl?url_ver=Z39.88-2004&res_dat=xri:pqm&rft_val_fmt=info:ofi/fmt:kev:mtx:article&genre=article&issn=1234-5679&date=2020&atitle=Tides
  - openurl: genre=journal&issn=1234-5679
    row: {print_identifier: 1234-5679, title_id: 1821543}
    url: https://gateway.proquest.com/openurl?url_ver=Z39.88-2004&res_dat=xri:pqm&rft_val_fmt=info:ofi/fmt:kev:mtx:journal&genre=journal&rft_id=1821543
