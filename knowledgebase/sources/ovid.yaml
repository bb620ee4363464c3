id: ovid
sids: ["OVID:medline"]
rules:
  - note: In Ovid's MEDLINE the accession number is the PMID.
    when: {pid: '<AN>(\d{1,9})</AN>'}
    fill: {id: "pmid:$1"}
