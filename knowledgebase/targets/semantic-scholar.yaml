id: semantic-scholar
name: Semantic Scholar
type: abstract
free: true
evidence: 2026, some undated
links:
  - level: article
    url: https://api.semanticscholar.org/${doi}
  - level: article
    url: https://api.semanticscholar.org/arXiv:${arxiv}
examples:
  - openurl: genre=article&id=doi:10.1038/nrn3241
    url: https://api.semanticscholar.org/10.1038/nrn3241
  - openurl: genre=article&id=arxiv:2301.00001
    url: https://api.semanticscholar.org/arXiv:2301.00001
