id: internet-archive-search
name: Internet Archive
type: catalogue
free: true
evidence: undated
links:
  - level: search
    url: https://archive.org/search?query=isbn%3A${isbn}
examples:
  - openurl: genre=book&isbn=9780306406157
    url: https://archive.org/search?query=isbn%3A9780306406157
