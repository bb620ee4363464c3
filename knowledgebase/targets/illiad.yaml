# ILLiad. Needs base: the address up to /illiad.dll. The genre picks the form.
id: illiad
name: Interlibrary loan
type: ill
evidence: 2023
links:
  - level: item
    url: ${base:replace((?i)/illiad\.dll.*,)}/illiad.dll?Action=10&Form=30&${openurl01}[&sid=${sid}]
examples:
  - openurl: genre=article&title=Harbour+Studies&atitle=Tides&volume=12
    with: {base: 'https://ill.library.example/illiad'}
    url: https://ill.library.example/illiad/illiad.dll?Action=10&Form=30&genre=article&title=Harbour%20Studies&atitle=Tides&volume=12
