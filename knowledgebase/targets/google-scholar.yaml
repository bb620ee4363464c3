id: google-scholar
name: Google Scholar
type: search
default: true
free: true
evidence: 2021 to 2026
links:
  - level: search
    url: https://scholar.google.com/scholar_lookup?title=${atitle}[&author=${aulast}][&publication_year=${year}][&doi=${doi}]
  - level: search
    url: https://scholar.google.com/scholar?q=${doi|title}
examples:
  - openurl: genre=article&atitle=Tides
    url: https://scholar.google.com/scholar_lookup?title=Tides
  - openurl: genre=journal&title=Harbour+Studies
    url: https://scholar.google.com/scholar?q=Harbour%20Studies
