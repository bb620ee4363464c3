id: jisc-library-hub
name: Jisc Library Hub Discover
type: catalogue
free: true
evidence: 2021
links:
  - level: search
    url: https://discover.libraryhub.jisc.ac.uk/search?q=${isbn|issn|title}
examples:
  - openurl: genre=journal&title=Harbour+Studies
    url: https://discover.libraryhub.jisc.ac.uk/search?q=Harbour%20Studies
