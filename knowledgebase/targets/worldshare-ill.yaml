# OCLC WorldShare ILL. Needs customer_id: the library's registry id.
id: worldshare-ill
name: Interlibrary loan
type: ill
evidence: undated
links:
  - level: item
    url: https://${customer_id}.account.worldcat.org/account/route/wsill/openurl?${openurl}
examples:
  - openurl: genre=article&title=Harbour+Studies&atitle=Tides&volume=12
    with: {customer_id: 12345}
    url: https://12345.account.worldcat.org/account/route/wsill/openurl?url_ver=Z39.88-2004&ctx_ver=Z39.88-2004&rft_val_fmt=info%3Aofi%2Ffmt%3Akev%3Amtx%3Ajournal&rft.genre=article&rft.jtitle=Harbour%20Studies&rft.atitle=Tides&rft.volume=12
