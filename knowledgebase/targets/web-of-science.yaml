# The sources for this link are old, and the host may no longer answer.
id: web-of-science
name: Web of Science
type: abstract
evidence: undated
links:
  - level: article
    url: http://ws.isiknowledge.com/cps/openurl/service?url_ver=Z39.88-2004&rft_id=info:doi/${doi}
examples:
  - openurl: genre=article&id=doi:10.1021/jp047349j
    url: http://ws.isiknowledge.com/cps/openurl/service?url_ver=Z39.88-2004&rft_id=info:doi/10.1021%2Fjp047349j
