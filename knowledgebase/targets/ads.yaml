id: ads
name: Astrophysics Data System
type: abstract
default: true
free: true
evidence: 2019 to 2026
links:
  - level: item
    url: https://ui.adsabs.harvard.edu/abs/${bibcode}/abstract
  - level: article
    url: https://ui.adsabs.harvard.edu/abs/arXiv:${arxiv}
examples:
  - openurl: genre=article&id=bibcode:2020CNSNS..8205014M
    url: https://ui.adsabs.harvard.edu/abs/2020CNSNS..8205014M/abstract
  - openurl: genre=article&id=arxiv:2301.00001
    url: https://ui.adsabs.harvard.edu/abs/arXiv:2301.00001
