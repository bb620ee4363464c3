id: ebsco
sids: ["EBSCO"]
rules:
  - note: EBSCO sends a database code as the ISSN of an item that has none.
    when: {issn: '^(eds[a-z0-9]{3}|[A-Z]{4}\.[A-Z0-9]+)$'}
    drop: [issn]
  - note: EBSCO sends Emerald's product code as volume and issue.
    when: {volume: '^oxan-'}
    drop: [volume, issue]
  - note: EBSCO's private data holds the arXiv number, run together with the date.
    when: {pid: 'edsarx\.(\d{4}\.\d{4,5})\d{8}arXiv'}
    fill: {id: "info:arxiv/$1"}
  - note: EBSCO sends arXiv's preprints as chapters.
    when: {genre: '^bookitem$', sid: ':arXiv$'}
    genre: preprint
  - note: EBSCO sends patents as chapters.
    when: {genre: '^bookitem$', sid: ':USPTO Patent'}
    genre: patent
