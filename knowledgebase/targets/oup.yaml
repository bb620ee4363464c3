id: oup
name: Oxford Academic
type: fulltext
hosts: [academic.oup.com, '*.oxfordjournals.org']
evidence: 2021 to 2026
links:
  - level: article
    url: https://doi.org/${doi}
  - level: article
    url: https://academic.oup.com/${title_url:match(oup\.com/([\w-]+))|title_url:match(//(?!www)(\w+)\.oxfordjournals)}/article/${volume}/${issue}/${spage}/article
  - level: issue
    url: https://academic.oup.com/${title_url:match(oup\.com/([\w-]+))|title_url:match(//(?!www)(\w+)\.oxfordjournals)}/issue/${volume}/${issue}
examples:
  - openurl: genre=article&id=doi:10.1093/bjs/znab385
    row: {print_identifier: 1234-5679, title_url: 'https://academic.oup.com/jdh/issue'}
    url: https://doi.org/10.1093/bjs/znab385
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3&spage=45
    row: {print_identifier: 1234-5679, title_url: 'http://jdh.oxfordjournals.org/'}
    url: https://academic.oup.com/jdh/article/12/3/45/article
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://academic.oup.com/jdh/issue'}
    url: https://academic.oup.com/jdh/issue/12/3
