id: ulrichsweb
name: Ulrichsweb
type: journal-info
evidence: undated
links:
  - level: journal
    url: https://ulrichsweb.serialssolutions.com/api/openurl?issn=${issn:nohyphen}
examples:
  - openurl: genre=journal&issn=1234-5679
    url: https://ulrichsweb.serialssolutions.com/api/openurl?issn=12345679
