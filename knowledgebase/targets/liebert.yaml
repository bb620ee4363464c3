# Liebert's journals have moved to SAGE Journals.
id: liebert
name: Mary Ann Liebert
type: fulltext
hosts: [liebertpub.com, '*.liebertpub.com', liebertonline.com]
evidence: undated
links:
  - level: article
    url: https://journals.sagepub.com/doi/${doi}
examples:
  - openurl: genre=article&id=doi:10.1089/derm.2024.0469
    row: {print_identifier: 1234-5679, title_url: 'https://www.liebertpub.com/loi/derm'}
    url: https://journals.sagepub.com/doi/10.1089/derm.2024.0469
