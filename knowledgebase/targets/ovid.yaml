# An aggregator, so not through doi.org.
id: ovid
name: Journals@Ovid
type: fulltext
aggregator: true
hosts: ['*.ovid.com', journals.lww.com]
evidence: undated
links:
  - level: article
    url: https://ovidsp.ovid.com/ovidweb.cgi?T=JS&MODE=ovid&NEWS=n&PAGE=fulltext&D=ovft&SEARCH=${issn}.is+and+${volume}.vo[+and+${issue}.ip]+and+${spage}.pg.
  - level: issue
    url: https://ovidsp.ovid.com/ovidweb.cgi?T=JS&MODE=ovid&NEWS=n&PAGE=toc&D=ovft&SEARCH=${issn}.is+and+${volume}.vo+and+${issue}.ip
examples:
  - openurl: genre=article&issn=1234-5679&volume=12&spage=45&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://ovidsp.ovid.com/ovidweb.cgi?T=JS&PAGE=toc&D=ovft&AN=00004311-000000000-00000'}
    url: https://ovidsp.ovid.com/ovidweb.cgi?T=JS&MODE=ovid&NEWS=n&PAGE=fulltext&D=ovft&SEARCH=1234-5679.is+and+12.vo+and+3.ip+and+45.pg.
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://ovidsp.ovid.com/ovidweb.cgi?T=JS&PAGE=toc&D=ovft&AN=00004311-000000000-00000'}
    url: https://ovidsp.ovid.com/ovidweb.cgi?T=JS&MODE=ovid&NEWS=n&PAGE=toc&D=ovft&SEARCH=1234-5679.is+and+12.vo+and+3.ip
