# Blacklight. Needs base. Optional setting: search_field.
id: blacklight
name: Library catalogue
type: catalogue
evidence: 2020
links:
  - level: search
    url: ${base}/catalog?search_field=${search_field|'all_fields'}&q=${isbn|issn|title}
examples:
  - openurl: genre=journal&title=Harbour+Studies
    with: {base: 'https://catalogue.library.example'}
    url: https://catalogue.library.example/catalog?search_field=all_fields&q=Harbour%20Studies
