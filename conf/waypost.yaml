# Every key is optional, and a running server takes up changes within seconds.
# docs/settings.md describes them all; 'waypost check' finds mistakes.

library:
  name: Demo Library
  email: help@library.example
  # base-url: https://links.library.example

# true sends readers straight to a copy that is certain and opens the item itself.
direct-link: false

# Licensed links go through the library's sign-in; free ones never do.
# proxy:
#   type: ezproxy
#   url: https://login.proxy.library.example/login

# Every KBART file in holdings/ is a package. List one only to change how it is offered.
# packages:
#   - file: holdings/acme.txt
#     name: Acme Journals
#     priority: 10
#     url: https://acme.example/kbart/current.txt   # for 'waypost update'

# Links that need no holdings. An identifier's own page, WorldCat and Google Scholar are on
# without being listed.
services:
  - {target: illiad, with: {base: "https://ill.library.example/illiad"}}

# Look-ups complete a bare DOI or PMID, find free copies and warn of retractions. Setting the email
# turns them on: the identifiers and titles that readers ask for are then sent, with this address, to
# Crossref, DataCite, PubMed, arXiv and Unpaywall. Nothing about the reader is sent.
# lookups:
#   email: help@library.example

# Use is counted as daily sums, with nothing about the reader. See them with 'waypost report'.
# statistics: {enabled: true, keep-days: 400}

# rules:
#   - hide: {type: ill}
#     when: {type: fulltext, certain: true}

# Links to try, shown at the start and under the citation form. Remove them before readers come.
samples:
  - name: An article with a DOI
    openurl: issn=1932-6203&date=2007&volume=2&issue=3&spage=e308&aulast=Piwowar&id=doi:10.1371/journal.pone.0000308&atitle=Sharing+Detailed+Research+Data+Is+Associated+with+Increased+Citation+Rate
  - name: An article known only by abbreviated title, volume and page
    openurl: title=Nucleic+Acids+Res.&date=1997&volume=25&issue=17&spage=3389
  - name: An article that is still under embargo
    openurl: issn=1234-5679&date=2026&volume=37&spage=7&atitle=Tides+and+trade
