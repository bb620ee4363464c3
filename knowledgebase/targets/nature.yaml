# The journal's code comes from title_url: title_id is a number in some of the publisher's lists.
id: nature
name: Nature Portfolio
type: fulltext
hosts: [nature.com]
evidence: 2021 to 2026
links:
  - level: article
    url: https://doi.org/${doi}
  - level: issue
    url: https://www.nature.com/${title_url:match(nature\.com/([\w-]+))}/volumes/${volume}/issues/${issue}
examples:
  - openurl: genre=article&id=doi:10.1038/onc.2011.282
    row: {print_identifier: 1234-5679, title_url: 'https://www.nature.com/onc/'}
    url: https://doi.org/10.1038/onc.2011.282
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://www.nature.com/onc/'}
    url: https://www.nature.com/onc/volumes/12/issues/3
