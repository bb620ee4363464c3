# An aggregator, so not through doi.org. Optional setting: customer_id, such as s1234567.
id: ebscohost
name: EBSCOhost
type: fulltext
aggregator: true
hosts: ['*.ebscohost.com', openurl.ebsco.com, research.ebsco.com]
evidence: 2023 to 2026
links:
  - level: article
    url: https://openurl.ebsco.com/linksvc/linking.aspx?genre=article&issn=${issn}[&title=${title}][&date=${date}]&volume=${volume}[&issue=${issue}]&spage=${spage}[&doi=${doi}][&custid=${customer_id}]
  - level: article
    url: https://openurl.ebsco.com/linksvc/linking.aspx?genre=article&issn=${issn}[&title=${title}][&date=${date}][&volume=${volume}][&issue=${issue}]&doi=${doi}[&custid=${customer_id}]
  - level: article
    url: https://openurl.ebsco.com/linksvc/linking.aspx?genre=article&issn=${issn}[&title=${title}]&date=${date}[&issue=${issue}]&spage=${spage}[&custid=${customer_id}]
  - level: journal
    when: {title_url: '^$'}
    url: https://openurl.ebsco.com/linksvc/linking.aspx?genre=article&issn=${issn}[&title=${title}][&custid=${customer_id}]
examples:
  - openurl: genre=article&issn=1234-5679&volume=12&spage=45&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://search.ebscohost.com/direct.asp?db=a9h&jn=NYK'}
    with: {customer_id: s1234567}
    url: https://openurl.ebsco.com/linksvc/linking.aspx?genre=article&issn=1234-5679&volume=12&issue=3&spage=45&custid=s1234567
  - openurl: genre=article&id=doi:10.5555/abc
    row: {print_identifier: 1234-5679, title_url: 'https://search.ebscohost.com/direct.asp?db=a9h&jn=NYK'}
    url: https://openurl.ebsco.com/linksvc/linking.aspx?genre=article&issn=1234-5679&doi=10.5555%2Fabc
  - openurl: genre=article&issn=1234-5679&date=2020&spage=45&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://search.ebscohost.com/direct.asp?db=a9h&jn=NYK'}
    url: https://openurl.ebsco.com/linksvc/linking.aspx?genre=article&issn=1234-5679&date=2020&issue=3&spage=45
  - openurl: genre=journal&issn=1234-5679
    row: {print_identifier: 1234-5679}
    url: https://openurl.ebsco.com/linksvc/linking.aspx?genre=article&issn=1234-5679
