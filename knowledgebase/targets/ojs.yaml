# Any host may run OJS, so name this target for the package.
id: ojs
name: Open Journal Systems
type: fulltext
evidence: 2026
links:
  - level: article
    url: https://doi.org/${doi}
  - level: search
    url: ${title_url:match(^(.*/index\.php/[^/?]+))}/search/search?query=${atitle}
examples:
  - openurl: genre=article&id=doi:10.4314/thrb.v13i1.63347
    row: {print_identifier: 1234-5679, title_url: 'https://www.ajol.info/index.php/thrb/issue/archive'}
    url: https://doi.org/10.4314/thrb.v13i1.63347
  - openurl: genre=article&issn=1234-5679&atitle=Tides
    row: {print_identifier: 1234-5679, title_url: 'https://www.ajol.info/index.php/thrb/issue/archive'}
    url: https://www.ajol.info/index.php/thrb/search/search?query=Tides
