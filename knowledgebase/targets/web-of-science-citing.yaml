# The sources for this link are old, and the host may no longer answer.
id: web-of-science-citing
name: Web of Science
type: citing
evidence: undated
links:
  - level: article
    url: http://ws.isiknowledge.com/cps/openurl/service?url_ver=Z39.88-2004&rft_id=info%3Adoi%2F${doi}&svc_val_fmt=info%3Aofi%2Ffmt%3Akev%3Amtx%3Asch_svc&svc.citing=yes
examples:
  - openurl: genre=article&id=doi:10.1021/jp047349j
    url: http://ws.isiknowledge.com/cps/openurl/service?url_ver=Z39.88-2004&rft_id=info%3Adoi%2F10.1021%2Fjp047349j&svc_val_fmt=info%3Aofi%2Ffmt%3Akev%3Amtx%3Asch_svc&svc.citing=yes
