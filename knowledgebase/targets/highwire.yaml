# Many publishers have left HighWire. Name this target for a package whose sites still have such
# addresses.
id: highwire
name: HighWire
type: fulltext
hosts: ['*.cshlp.org']
evidence: 2012 to 2026
links:
  - level: article
    url: https://doi.org/${doi}
  - level: article
    url: https://${title_host}/content/${volume}/${issue}/${spage}
  - level: issue
    url: https://${title_host}/content/${volume}/${issue}.toc
examples:
  - openurl: genre=article&id=doi:10.1101/gad.989402
    row: {print_identifier: 1234-5679, title_url: 'https://genesdev.cshlp.org/'}
    url: https://doi.org/10.1101/gad.989402
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3&spage=45
    row: {print_identifier: 1234-5679, title_url: 'https://genesdev.cshlp.org/'}
    url: https://genesdev.cshlp.org/content/12/3/45
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://genesdev.cshlp.org/'}
    url: https://genesdev.cshlp.org/content/12/3.toc
