id: taylor-francis
name: Taylor & Francis Online
type: fulltext
hosts: [tandfonline.com, informaworld.com, informahealthcare.com, maneyonline.com]
evidence: 2012 to 2023
links:
  - level: article
    url: https://www.tandfonline.com/doi/full/${doi}
  - level: article
    url: https://www.tandfonline.com/openurl?genre=article&issn=${issn}[&date=${year}]&volume=${volume}[&issue=${issue}]&spage=${spage}
  - level: issue
    url: https://www.tandfonline.com/toc/${title_url:match((?:stitle=|/loi/|/toc/|/journals/)([a-z]{4}\d\d))}/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.1080/17487870802543480
    row: {print_identifier: 1234-5679, title_url: 'https://www.tandfonline.com/openurl?genre=journal&stitle=clah20'}
    url: https://www.tandfonline.com/doi/full/10.1080/17487870802543480
  - openurl: genre=article&issn=1234-5679&volume=12&spage=45&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://www.tandfonline.com/openurl?genre=journal&stitle=clah20'}
    url: https://www.tandfonline.com/openurl?genre=article&issn=1234-5679&volume=12&issue=3&spage=45
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://www.tandfonline.com/openurl?genre=journal&stitle=clah20'}
    url: https://www.tandfonline.com/toc/clah20/12/3
