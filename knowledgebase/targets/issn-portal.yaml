id: issn-portal
name: ISSN Portal
type: journal-info
free: true
evidence: 2026
links:
  - level: journal
    url: https://portal.issn.org/resource/ISSN/${issn}
examples:
  - openurl: genre=journal&issn=1234-5679
    url: https://portal.issn.org/resource/ISSN/1234-5679
