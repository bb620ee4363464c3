id: duckduckgo
name: DuckDuckGo
type: search
free: true
evidence: undated
links:
  - level: search
    url: https://duckduckgo.com/?q=%22${atitle:replace(",)|title:replace(",)}%22
examples:
  - openurl: genre=article&atitle=Tides
    url: https://duckduckgo.com/?q=%22Tides%22
