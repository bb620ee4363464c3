# Contents pages use another code than home pages do, so only a title_url with /toc/ or /loi/ gives
# it.
id: sage
name: SAGE Journals
type: fulltext
hosts: ['*.sagepub.com']
evidence: 2016 to 2026, some undated
links:
  - level: chapter
    url: https://doi.org/${doi}
  - level: article
    url: https://journals.sagepub.com/doi/${doi}
  - level: article
    url: https://journals.sagepub.com/openurl?url_ver=Z39.88-2004&rft.genre=article&rft.issn=${issn}[&rft.date=${year}]&rft.volume=${volume}[&rft.issue=${issue}]&rft.spage=${spage}
  - level: issue
    url: https://journals.sagepub.com/toc/${title_url:match(/(?:toc|loi)/([a-z]{4})\b)}/${volume}/${issue}
examples:
  - openurl: genre=bookitem&id=doi:10.4135/9781412963909.n1
    row: {print_identifier: 9780306406157, title_url: 'https://journals.sagepub.com/'}
    url: https://doi.org/10.4135/9781412963909.n1
  - openurl: genre=article&id=doi:10.1177/0263276404046059
    row: {print_identifier: 1234-5679, title_url: 'https://journals.sagepub.com/loi/rera'}
    url: https://journals.sagepub.com/doi/10.1177/0263276404046059
  - openurl: genre=article&issn=1234-5679&volume=12&spage=45&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://journals.sagepub.com/loi/rera'}
    url: https://journals.sagepub.com/openurl?url_ver=Z39.88-2004&rft.genre=article&rft.issn=1234-5679&rft.volume=12&rft.issue=3&rft.spage=45
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://journals.sagepub.com/loi/rera'}
    url: https://journals.sagepub.com/toc/rera/12/3
