id: bone-and-joint
name: Bone & Joint Publishing
type: fulltext
hosts: ['*.boneandjoint.org.uk']
evidence: 2026
links:
  - level: article
    url: https://doi.org/${doi}
examples:
  - openurl: genre=article&id=doi:10.1302/0301-620X.103B1.BJJ-2020-0001
    row: {print_identifier: 1234-5679, title_url: 'https://online.boneandjoint.org.uk/journal/bjj'}
    url: https://doi.org/10.1302/0301-620x.103b1.bjj-2020-0001
