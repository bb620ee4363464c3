# Aleph. Needs base and local_base. Index codes differ by site: isbn_index and title_index change
# them.
id: aleph
name: Library catalogue
type: catalogue
evidence: undated
links:
  - level: book
    url: ${base}/F?func=find-b&local_base=${local_base}&find_code=${isbn_index|'ISBN'}&request=${isbn}
  - level: search
    url: ${base}/F?func=find-b&local_base=${local_base}&find_code=${title_index|'WTI'}&request=${title}
examples:
  - openurl: genre=book&isbn=9780306406157
    with: {base: 'https://catalogue.library.example', local_base: exu01}
    url: https://catalogue.library.example/F?func=find-b&local_base=exu01&find_code=ISBN&request=9780306406157
  - openurl: genre=journal&title=Harbour+Studies
    with: {base: 'https://catalogue.library.example', local_base: exu01}
    url: https://catalogue.library.example/F?func=find-b&local_base=exu01&find_code=WTI&request=Harbour%20Studies
