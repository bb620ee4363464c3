# IOP knows some journals by their print ISSN and some by the online one; title_url has the right
# one.
id: iop
name: IOPscience
type: fulltext
hosts: [iopscience.iop.org]
evidence: 2017 to 2026
links:
  - level: chapter
    url: https://doi.org/${doi}
  - level: article
    url: https://iopscience.iop.org/article/${doi}
  - level: issue
    url: https://iopscience.iop.org/issue/${title_url:match(\d{4}-\d{3}[\dX])}/${volume}/${issue}
  - level: volume
    url: https://iopscience.iop.org/volume/${title_url:match(\d{4}-\d{3}[\dX])}/${volume}
examples:
  - openurl: genre=bookitem&id=doi:10.1088/978-0-7503-1152-6ch1
    row: {print_identifier: 9780306406157, title_url: 'https://iopscience.iop.org/'}
    url: https://doi.org/10.1088/978-0-7503-1152-6ch1
  - openurl: genre=article&id=doi:10.3847/0004-637X/820/1/4
    row: {print_identifier: 1234-5679, title_url: 'https://iopscience.iop.org/journal/1402-4896'}
    url: https://iopscience.iop.org/article/10.3847/0004-637x/820/1/4
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3
    row: {print_identifier: 1234-5679, title_url: 'https://iopscience.iop.org/journal/1402-4896'}
    url: https://iopscience.iop.org/issue/1402-4896/12/3
  - openurl: genre=article&issn=1234-5679&volume=12
    row: {print_identifier: 1234-5679, title_url: 'https://iopscience.iop.org/journal/1402-4896'}
    url: https://iopscience.iop.org/volume/1402-4896/12
