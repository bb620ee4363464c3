id: pubmed-search
name: PubMed
type: search
free: true
evidence: 2019
links:
  - level: search
    url: https://pubmed.ncbi.nlm.nih.gov/?term=${atitle}
examples:
  - openurl: genre=article&atitle=Tides
    url: https://pubmed.ncbi.nlm.nih.gov/?term=Tides
