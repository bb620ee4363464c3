id: csa
sids: ["CSA:eric"]
rules:
  - note: CSA's private data holds the ERIC number.
    when: {pid: '<AN>(E[DJ]\d+)</AN>'}
    fill: {id: "info:eric/$1"}
