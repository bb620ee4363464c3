id: national-academies-press
name: National Academies Press
type: fulltext
hosts: [nap.nationalacademies.org, nap.edu]
free: true
evidence: 2022 to 2026
links:
  - level: book
    when: {doi: '^10\.17226/'}
    url: https://doi.org/${doi}
  - level: search
    when: {title_url: '^$'}
    url: https://nap.nationalacademies.org/search/?term=${title}
examples:
  - openurl: genre=book&id=doi:10.17226/26186
    url: https://doi.org/10.17226/26186
  - openurl: genre=journal&title=Harbour+Studies
    url: https://nap.nationalacademies.org/search/?term=Harbour%20Studies
