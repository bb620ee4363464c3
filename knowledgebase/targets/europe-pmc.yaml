id: europe-pmc
name: Europe PMC
type: abstract
free: true
evidence: 2021
links:
  - level: article
    url: https://europepmc.org/article/MED/${pmid}
  - level: search
    url: https://europepmc.org/search?query=${atitle}
examples:
  - openurl: genre=article&id=pmid:20981092
    url: https://europepmc.org/article/MED/20981092
  - openurl: genre=article&atitle=Tides
    url: https://europepmc.org/search?query=Tides
