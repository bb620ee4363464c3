id: google
name: Google
type: search
free: true
evidence: 2026
links:
  - level: search
    url: https://www.google.com/search?q=%22${atitle:replace(",)|title:replace(",)}%22
examples:
  - openurl: genre=article&atitle=Tides
    url: https://www.google.com/search?q=%22Tides%22
