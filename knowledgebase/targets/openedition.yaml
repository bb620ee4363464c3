id: openedition
name: OpenEdition Journals
type: fulltext
hosts: [journals.openedition.org, '*.revues.org']
evidence: 2021 to 2026
links:
  - level: article
    url: https://journals.openedition.org/${doi:match(^10\.4000/([\w-]+)\.\d+$)}/${doi:match(\.(\d+)$)}
  - level: article
    when: {doi: '^10\.4000/'}
    url: https://doi.org/${doi}
examples:
  - openurl: genre=article&id=doi:10.4000/remi.2495
    row: {print_identifier: 1234-5679, title_url: 'https://journals.openedition.org/remi'}
    url: https://journals.openedition.org/remi/2495
  - openurl: genre=article&id=doi:10.4000/12abc
    row: {print_identifier: 1234-5679, title_url: 'https://journals.openedition.org/remi'}
    url: https://doi.org/10.4000/12abc
