id: arxiv
name: arXiv
type: open-access
default: true
version: preprint
evidence: 2013
links:
  - level: article
    url: https://arxiv.org/abs/${arxiv}
  - level: article
    url: https://arxiv.org/abs/${doi:match(^10\.48550/arxiv\.(.+))}
examples:
  - openurl: genre=article&id=arxiv:astro-ph/0603274
    url: https://arxiv.org/abs/astro-ph/0603274
  - openurl: genre=article&id=doi:10.48550/arXiv.2301.00001
    url: https://arxiv.org/abs/2301.00001
