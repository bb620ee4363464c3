# Any form that reads an OpenURL 1.0. Needs base.
id: openurl-form
name: Interlibrary loan
type: ill
evidence: OpenURL standard
links:
  - level: item
    url: ${base}?${openurl}
examples:
  - openurl: genre=article&title=Harbour+Studies&atitle=Tides&volume=12
    with: {base: 'https://ill.library.example/request'}
    url: https://ill.library.example/request?url_ver=Z39.88-2004&ctx_ver=Z39.88-2004&rft_val_fmt=info%3Aofi%2Ffmt%3Akev%3Amtx%3Ajournal&rft.genre=article&rft.jtitle=Harbour%20Studies&rft.atitle=Tides&rft.volume=12
