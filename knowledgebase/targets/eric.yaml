id: eric
name: ERIC
type: abstract
default: true
free: true
evidence: 2013
links:
  - level: item
    url: https://eric.ed.gov/?id=${eric:upper}
examples:
  - openurl: genre=article&id=eric:EJ956651
    url: https://eric.ed.gov/?id=EJ956651
