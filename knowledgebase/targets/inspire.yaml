id: inspire
name: INSPIRE-HEP
type: abstract
free: true
evidence: 2021, some undated
links:
  - level: search
    url: https://inspirehep.net/literature?q=doi:${doi}
  - level: search
    url: https://inspirehep.net/literature?q=${atitle}
examples:
  - openurl: genre=article&id=doi:10.1016/j.physletb.2012.08.020
    url: https://inspirehep.net/literature?q=doi:10.1016%2Fj.physletb.2012.08.020
  - openurl: genre=article&atitle=Tides
    url: https://inspirehep.net/literature?q=Tides
