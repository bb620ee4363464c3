# Needs customer_id. No keys for volume and page have been seen, so the reader adds them.
id: subito
name: subito
type: ill
evidence: 2026
links:
  - level: journal
    url: http://www.subito-doc.de/order/po.php?SS=${issn}[&JT=${title}][&APY=${year}]&BI=${customer_id}
examples:
  - openurl: genre=journal&issn=1234-5679
    with: {customer_id: EXAMPLE}
    url: http://www.subito-doc.de/order/po.php?SS=1234-5679&BI=EXAMPLE
