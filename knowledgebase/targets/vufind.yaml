# VuFind. Needs base.
id: vufind
name: Library catalogue
type: catalogue
evidence: 2021, some undated
links:
  - level: book
    url: ${base}/Search/Results?lookfor=${isbn}&type=ISN
  - level: journal
    url: ${base}/Search/Results?lookfor=${issn}&type=ISN
  - level: search
    url: ${base}/Search/Results?lookfor=${title}&type=AllFields
examples:
  - openurl: genre=book&isbn=9780306406157
    with: {base: 'https://catalogue.library.example'}
    url: https://catalogue.library.example/Search/Results?lookfor=9780306406157&type=ISN
  - openurl: genre=journal&issn=1234-5679
    with: {base: 'https://catalogue.library.example'}
    url: https://catalogue.library.example/Search/Results?lookfor=1234-5679&type=ISN
  - openurl: genre=journal&title=Harbour+Studies
    with: {base: 'https://catalogue.library.example'}
    url: https://catalogue.library.example/Search/Results?lookfor=Harbour%20Studies&type=AllFields
