# No sids: many databases have this habit.
id: dissertation-abstracts
rules:
  - note: The dissertation was cited as an article in Dissertation Abstracts, which holds only its abstract.
    when: {issn: '^(0419-?42(09|17)|1042-?7279|0898-?9095)$', atitle: '.'}
    move: {atitle: title}
    drop: [jtitle, btitle, stitle, volume, issue, spage, epage, pages]
    genre: dissertation
