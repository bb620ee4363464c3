# Human Kinetics, the American Meteorological Society, AKJournals and the Journal of Neurosurgery.
# The meteorologists name their articles after the DOI.
id: pubfactory
name: PubFactory
type: fulltext
hosts: [journals.humankinetics.com, journals.ametsoc.org, akjournals.com, thejns.org]
evidence: 2024 to 2026
links:
  - level: article
    url: https://doi.org/${doi}
  - level: article
    when: {title_host: '^(?!.*ametsoc)'}
    url: https://${title_host}/view/journals/${title_url:match(/view/journals/(\w+))}/${volume}/${issue}/article-p${spage}.xml
  - level: issue
    url: https://${title_host}/view/journals/${title_url:match(/view/journals/(\w+))}/${volume}/${issue}/${title_url:match(/view/journals/(\w+))}.${volume}.issue-${issue}.xml
examples:
  - openurl: genre=article&id=doi:10.1123/jab.2022-0001
    row: {print_identifier: 1234-5679, title_url: 'https://journals.humankinetics.com/view/journals/jab/jab-overview.xml'}
    url: https://doi.org/10.1123/jab.2022-0001
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3&spage=45
    row: {print_identifier: 1234-5679, title_url: 'https://journals.humankinetics.com/view/journals/jab/jab-overview.xml'}
    url: https://journals.humankinetics.com/view/journals/jab/12/3/article-p45.xml
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://journals.humankinetics.com/view/journals/jab/jab-overview.xml'}
    url: https://journals.humankinetics.com/view/journals/jab/12/3/jab.12.issue-3.xml
