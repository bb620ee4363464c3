# WorldCat Discovery. Needs customer_id: the name before .on.worldcat.org.
id: worldcat-discovery
name: Library catalogue
type: catalogue
evidence: 2015
links:
  - level: search
    url: https://${customer_id}.on.worldcat.org/search?queryString=${isbn|issn|title}
examples:
  - openurl: genre=journal&title=Harbour+Studies
    with: {customer_id: example}
    url: https://example.on.worldcat.org/search?queryString=Harbour%20Studies
