id: pubmed-citing
name: PubMed
type: citing
free: true
evidence: undated
links:
  - level: article
    url: https://pubmed.ncbi.nlm.nih.gov/?linkname=pubmed_pubmed_citedin&from_uid=${pmid}
examples:
  - openurl: genre=article&id=pmid:20981092
    url: https://pubmed.ncbi.nlm.nih.gov/?linkname=pubmed_pubmed_citedin&from_uid=20981092
