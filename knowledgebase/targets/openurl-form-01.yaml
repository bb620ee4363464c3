# Any form that reads an OpenURL 0.1. Needs base.
id: openurl-form-01
name: Interlibrary loan
type: ill
evidence: OpenURL standard
links:
  - level: item
    url: ${base}?${openurl01}[&sid=${sid}]
examples:
  - openurl: genre=article&title=Harbour+Studies&atitle=Tides&volume=12
    with: {base: 'https://ill.library.example/request'}
    url: https://ill.library.example/request?genre=article&title=Harbour%20Studies&atitle=Tides&volume=12
