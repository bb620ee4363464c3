# The BMJ itself has no issue in its addresses, so only its sister journals are linked to by page.
id: bmj
name: BMJ
type: fulltext
hosts: ['*.bmj.com']
evidence: 2019 to 2025
links:
  - level: article
    url: https://${title_host}/lookup/doi/${doi}
  - level: article
    when: {title_host: '^(?!www\.|bmj\.)'}
    url: https://${title_host}/content/${volume}/${issue}/${spage}.full
examples:
  - openurl: genre=article&id=doi:10.1136/jmg.2004.024646
    row: {print_identifier: 1234-5679, title_url: 'https://jmg.bmj.com/'}
    url: https://jmg.bmj.com/lookup/doi/10.1136/jmg.2004.024646
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3&spage=45
    row: {print_identifier: 1234-5679, title_url: 'https://jmg.bmj.com/'}
    url: https://jmg.bmj.com/content/12/3/45.full
