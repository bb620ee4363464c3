id: nlm-catalog
name: NLM Catalog
type: journal-info
free: true
evidence: 2023
links:
  - level: search
    url: https://www.ncbi.nlm.nih.gov/nlmcatalog?term=${issn}
examples:
  - openurl: genre=journal&issn=1234-5679
    url: https://www.ncbi.nlm.nih.gov/nlmcatalog?term=1234-5679
