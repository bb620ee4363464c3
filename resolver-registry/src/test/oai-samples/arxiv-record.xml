<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2026-02-03T04:05:06Z</responseDate>
<request verb="GetRecord">https://preprints.example/oai</request>
<GetRecord>
<record>
  <header><identifier>oai:arXiv.org:0000.00001</identifier><datestamp>2026-01-02</datestamp></header>
  <metadata>
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
      <dc:title>A bound on the height of
  standing waves in a lock</dc:title>
      <dc:identifier>http://arxiv.org/abs/0000.00001</dc:identifier>
    </oai_dc:dc>
  </metadata>
</record>
</GetRecord>
</OAI-PMH>
