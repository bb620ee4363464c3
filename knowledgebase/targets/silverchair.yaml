# ASH, Rockefeller, Duke, ASME, GeoScienceWorld and Portland Press. The issue link was seen on the
# platform, but not on each of these hosts.
id: silverchair
name: Silverchair
type: fulltext
hosts: [ashpublications.org, rupress.org, read.dukeupress.edu, asmedigitalcollection.asme.org, pubs.geoscienceworld.org, portlandpress.com]
evidence: 2020 to 2026
links:
  - level: article
    url: https://doi.org/${doi}
  - level: issue
    url: https://${title_host}/${title_url:match(//[^/]+/([\w-]+)(?:/issue)?/?$)}/issue/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.1182/blood.2019000001
    row: {print_identifier: 1234-5679, title_url: 'https://ashpublications.org/blood'}
    url: https://doi.org/10.1182/blood.2019000001
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://ashpublications.org/blood'}
    url: https://ashpublications.org/blood/issue/12/3
