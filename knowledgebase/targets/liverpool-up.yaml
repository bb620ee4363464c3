id: liverpool-up
name: Liverpool University Press
type: fulltext
hosts: ['*.liverpooluniversitypress.co.uk']
evidence: 2024
links:
  - level: article
    url: https://www.liverpooluniversitypress.co.uk/doi/${doi}
  - level: issue
    url: https://www.liverpooluniversitypress.co.uk/toc/${title_url:match(/(?:journals?|loi|toc)/(\w+))}/${volume}/${issue:replace(/,-)}
examples:
  - openurl: genre=article&id=doi:10.3828/cfc.2009.4
    row: {print_identifier: 1234-5679, title_url: 'https://www.liverpooluniversitypress.co.uk/journal/hgr'}
    url: https://www.liverpooluniversitypress.co.uk/doi/10.3828/cfc.2009.4
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3/4
    row: {print_identifier: 1234-5679, title_url: 'https://www.liverpooluniversitypress.co.uk/journal/hgr'}
    url: https://www.liverpooluniversitypress.co.uk/toc/hgr/12/3-4
