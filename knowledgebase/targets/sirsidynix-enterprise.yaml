# SirsiDynix Enterprise, also in front of Horizon. Needs base. Optional setting: profile.
id: sirsidynix-enterprise
name: Library catalogue
type: catalogue
evidence: undated
links:
  - level: search
    url: ${base}/client/en_US/${profile|'default'}/search/results?qu=${isbn|title}
examples:
  - openurl: genre=journal&title=Harbour+Studies
    with: {base: 'https://catalogue.library.example'}
    url: https://catalogue.library.example/client/en_US/default/search/results?qu=Harbour%20Studies
