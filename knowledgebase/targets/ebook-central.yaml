# Needs customer_id: the name that follows /lib/ in the library's addresses.
id: ebook-central
name: ProQuest Ebook Central
type: fulltext
hosts: [ebookcentral.proquest.com]
evidence: 2017
links:
  - level: book
    url: https://ebookcentral.proquest.com/lib/${customer_id}/detail.action?docID=${title_url:match((?i)docID=(\d+))|title_id}
examples:
  - openurl: genre=book&isbn=9780306406157
    row: {print_identifier: 9780306406157, title_url: 'https://ebookcentral.proquest.com/lib/x/detail.action?docID=1357299'}
    with: {customer_id: example}
    url: https://ebookcentral.proquest.com/lib/example/detail.action?docID=1357299
