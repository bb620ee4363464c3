id: sudoc
name: Sudoc
type: catalogue
free: true
evidence: 2020
links:
  - level: journal
    url: https://www.sudoc.abes.fr/cbs/xslt/DB=2.1//CMD?ACT=SRCHA&IKT=8&SRT=RLV&TRM=${issn}
  - level: search
    url: https://www.sudoc.abes.fr/cbs/xslt/DB=2.1//CMD?ACT=SRCHA&IKT=1016&SRT=RLV&TRM=${isbn|title}
examples:
  - openurl: genre=journal&issn=1234-5679
    url: https://www.sudoc.abes.fr/cbs/xslt/DB=2.1//CMD?ACT=SRCHA&IKT=8&SRT=RLV&TRM=1234-5679
  - openurl: genre=journal&title=Harbour+Studies
    url: https://www.sudoc.abes.fr/cbs/xslt/DB=2.1//CMD?ACT=SRCHA&IKT=1016&SRT=RLV&TRM=Harbour%20Studies
