# As a service this is a link to the publisher, and claims no full text. As a package's target it
# suits any publisher, but no aggregator.
id: doi
name: doi.org
type: fulltext
hosts: [doi.org, dx.doi.org]
default: true
evidence: 2026
links:
  - level: item
    url: https://doi.org/${doi}
examples:
  - openurl: genre=article&id=doi:10.5555/abc
    url: https://doi.org/10.5555/abc
