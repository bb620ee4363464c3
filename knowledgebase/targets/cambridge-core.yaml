# Issue pages have opaque addresses.
id: cambridge-core
name: Cambridge Core
type: fulltext
hosts: [cambridge.org, journals.cambridge.org, ebooks.cambridge.org, universitypublishingonline.org]
evidence: 2026, some undated
links:
  - level: article
    url: https://doi.org/${doi}
  - level: book
    when: {title_url: '^(?!.*cambridge\.org/core/)'}
    url: https://www.cambridge.org/core/product/identifier/${isbn}/type/book
examples:
  - openurl: genre=article&id=doi:10.1017/S0140525X0999152X
    row: {print_identifier: 1234-5679, title_url: 'https://www.cambridge.org/core/journals/radiocarbon'}
    url: https://doi.org/10.1017/s0140525x0999152x
  - openurl: genre=book&isbn=9780306406157
    row: {print_identifier: 9780306406157, title_url: 'http://ebooks.cambridge.org/ebook.jsf?bid=CBO9780306406157'}
    url: https://www.cambridge.org/core/product/identifier/9780306406157/type/book
