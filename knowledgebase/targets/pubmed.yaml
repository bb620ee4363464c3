id: pubmed
name: PubMed
type: abstract
default: true
free: true
evidence: 2020
links:
  - level: article
    url: https://pubmed.ncbi.nlm.nih.gov/${pmid}/
examples:
  - openurl: genre=article&id=pmid:20981092
    url: https://pubmed.ncbi.nlm.nih.gov/20981092/
