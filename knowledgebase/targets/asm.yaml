id: asm
name: ASM Journals
type: fulltext
hosts: ['*.asm.org']
evidence: 2021
links:
  - level: article
    url: https://journals.asm.org/doi/${doi}
  - level: issue
    url: https://journals.asm.org/toc/${title_url:match(/(?:journals?|loi|toc)/(\w+))}/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.1128/AEM.00395-21
    row: {print_identifier: 1234-5679, title_url: 'https://journals.asm.org/journal/aem'}
    url: https://journals.asm.org/doi/10.1128/aem.00395-21
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://journals.asm.org/journal/aem'}
    url: https://journals.asm.org/toc/aem/12/3
