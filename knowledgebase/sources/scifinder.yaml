id: scifinder
sids: ["CAS:"]
rules:
  - note: SciFinder gives a chapter's pages only in its private data.
    when: {isbn: '.', pid: ', (\d+-\d+)\. (?:Publisher|CODEN)'}
    fill: {pages: "$1"}
