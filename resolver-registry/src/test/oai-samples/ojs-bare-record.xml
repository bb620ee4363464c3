<record xmlns="http://www.openarchives.org/OAI/2.0/">
  <header><identifier>oai:revistas.example:article/60</identifier><datestamp>2026-01-02T03:04:05Z</datestamp></header>
  <metadata>
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
      <dc:title>Counting gulls by ear</dc:title>
      <dc:identifier>https://revistas.example/mareas/article/view/60</dc:identifier>
      <dc:source>Shore Birds; Vol. 12 No. 4 (2020); e204</dc:source>
      <dc:relation>https://revistas.example/mareas/article/view/60/99</dc:relation>
    </oai_dc:dc>
  </metadata>
</record>
