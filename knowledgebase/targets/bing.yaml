id: bing
name: Bing
type: search
free: true
evidence: undated
links:
  - level: search
    url: https://www.bing.com/search?q=%22${atitle:replace(",)|title:replace(",)}%22
examples:
  - openurl: genre=article&atitle=Tides
    url: https://www.bing.com/search?q=%22Tides%22
