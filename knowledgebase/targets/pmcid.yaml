# A PMCID's own page. The target pmc is for holdings.
id: pmcid
name: PubMed Central
type: open-access
default: true
free: true
evidence: 2025
links:
  - level: article
    url: https://pmc.ncbi.nlm.nih.gov/articles/${pmcid}/
examples:
  - openurl: id=PMC11503076
    url: https://pmc.ncbi.nlm.nih.gov/articles/PMC11503076/
