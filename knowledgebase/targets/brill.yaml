id: brill
name: Brill
type: fulltext
hosts: [brill.com, booksandjournals.brillonline.com]
evidence: 2021 to 2026
links:
  - level: article
    url: https://doi.org/${doi}
  - level: issue
    url: https://brill.com/view/journals/${title_url:match(/view/journals/(\w+))}/${volume}/${issue}/${title_url:match(/view/journals/(\w+))}.${volume}.issue-${issue}.xml
examples:
  - openurl: genre=article&id=doi:10.1163/1872471X-bja10027
    row: {print_identifier: 1234-5679, title_url: 'https://brill.com/view/journals/ejjs/ejjs-overview.xml'}
    url: https://doi.org/10.1163/1872471x-bja10027
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://brill.com/view/journals/ejjs/ejjs-overview.xml'}
    url: https://brill.com/view/journals/ejjs/12/3/ejjs.12.issue-3.xml
