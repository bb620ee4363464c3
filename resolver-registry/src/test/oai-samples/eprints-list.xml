<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2026-02-03T04:05:06Z</responseDate>
<request verb="ListRecords">https://eprints.example/oai</request>
<ListRecords>
<record>
  <header><identifier>oai:eprints.example:7</identifier><datestamp>2026-01-02T03:04:05Z</datestamp></header>
  <metadata>
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
      <dc:title>Rope that floats</dc:title>
      <dc:date>2014</dc:date>
      <dc:format>application/pdf</dc:format>
      <dc:identifier>https://eprints.example/7/1/rope.pdf</dc:identifier>
      <dc:identifier>Okafor, Bea (2014) Rope that floats. Cordage Letters, 21 (3). pp. 101-109. ISSN 1234-5679</dc:identifier>
      <dc:relation>https://eprints.example/7/</dc:relation>
    </oai_dc:dc>
  </metadata>
</record>
<record>
  <header><identifier>oai:eprints.example:8</identifier><datestamp>2026-01-02T03:04:05Z</datestamp></header>
  <metadata>
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
      <dc:title>Knots that slip</dc:title>
      <dc:date>2015</dc:date>
      <dc:identifier>Okafor, Bea (2015) Knots that slip. Cordage Letters, 22 (1). pp. 4-9. ISSN 1234-5679</dc:identifier>
      <dc:relation>https://eprints.example/8/</dc:relation>
    </oai_dc:dc>
  </metadata>
</record>
</ListRecords>
</OAI-PMH>
