id: elife
name: eLife
type: fulltext
hosts: [elifesciences.org, elife.elifesciences.org]
free: true
evidence: 2018
links:
  - level: article
    url: https://elifesciences.org/articles/${doi:match(^10\.7554/elife\.(\d+))|spage:match(^e(\d+)$)|artnum:match(^e?(\d+)$)}
examples:
  - openurl: genre=article&id=doi:10.7554/eLife.16800
    row: {print_identifier: 1234-5679, title_url: 'https://elifesciences.org/'}
    url: https://elifesciences.org/articles/16800
