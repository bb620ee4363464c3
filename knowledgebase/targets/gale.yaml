# An aggregator, so not through doi.org. Needs customer_id (the location id) and database_code
# (AONE, ITOF, …).
id: gale
name: Gale
type: fulltext
aggregator: true
hosts: ['*.gale.com', '*.galegroup.com']
evidence: 2023 to 2026
links:
  - level: article
    url: https://find.gale.com/openurl/openurl?url_ver=Z39.88-2004&url_ctx_fmt=info:ofi/fmt:kev:mtx:ctx&ctx_enc=info:ofi:enc:UTF-8&rft_val_fmt=info:ofi/fmt:kev:mtx:journal&res_id=info:sid/gale:${database_code}&req_dat=info:sid/gale:ugnid:${customer_id}&rft.issn=${issn}[&rft.date=${year}]&rft.volume=${volume}[&rft.issue=${issue}]&rft.spage=${spage}[&rft.atitle=${atitle}]
  - level: journal
    url: https://link.gale.com/apps/pub/${title_url:match(/apps/pub/(\w+))}/${database_code}?u=${customer_id}
examples:
  - openurl: genre=article&issn=1234-5679&volume=12&spage=45&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://link.gale.com/apps/pub/1161/ITOF'}
    with: {customer_id: example, database_code: ITOF}
    url: https://find.gale.com/openurl/openurl?url_ver=Z39.88-2004&url_ctx_fmt=info:ofi/fmt:kev:mtx:ctx&ctx_enc=info:ofi:enc:UTF-8&rft_val_fmt=info:ofi/fmt:kev:mtx:journal&res_id=info:sid/gale:ITOF&req_dat=info:sid/gale:ugnid:example&rft.issn=1234-5679&rft.volume=12&rft.issue=3&rft.spage=45
  - openurl: genre=journal&issn=1234-5679
    row: {print_identifier: 1234-5679, title_url: 'https://link.gale.com/apps/pub/1161/ITOF'}
    with: {customer_id: example, database_code: ITOF}
    url: https://link.gale.com/apps/pub/1161/ITOF?u=example
