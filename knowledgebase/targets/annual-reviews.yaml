id: annual-reviews
name: Annual Reviews
type: fulltext
hosts: [annualreviews.org, arjournals.annualreviews.org]
evidence: 2025
links:
  - level: article
    url: https://www.annualreviews.org/content/journals/${doi}
  - level: issue
    url: https://www.annualreviews.org/content/journals/${title_url:match(/(?:journals?|loi|toc)/(\w+))}/${volume}/${issue|'1'}
examples:
  - openurl: genre=article&id=doi:10.1146/annurev-astro-052722-105936
    row: {print_identifier: 1234-5679, title_url: 'https://www.annualreviews.org/journal/astro'}
    url: https://www.annualreviews.org/content/journals/10.1146/annurev-astro-052722-105936
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://www.annualreviews.org/journal/astro'}
    url: https://www.annualreviews.org/content/journals/astro/12/3
