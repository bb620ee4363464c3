# The site has moved, and no link to an issue has been seen since.
id: emerald
name: Emerald Insight
type: fulltext
hosts: [emerald.com, emeraldinsight.com]
evidence: 2026
links:
  - level: article
    url: https://doi.org/${doi}
examples:
  - openurl: genre=article&id=doi:10.1108/IJPH-07-2016-0028
    row: {print_identifier: 1234-5679, title_url: 'https://www.emerald.com/bfj'}
    url: https://doi.org/10.1108/ijph-07-2016-0028
