<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2026-02-03T04:05:06Z</responseDate>
<request verb="ListRecords">https://data.example/oai</request>
<ListRecords>
<record>
  <header><identifier>oai:zenodo.org:1</identifier><datestamp>2026-01-02T03:04:05Z</datestamp></header>
  <metadata>
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
      <dc:title>鹽田水位的十年紀錄</dc:title>
      <dc:creator>林小舟</dc:creator>
      <dc:identifier>https://doi.org/10.5555/salt</dc:identifier>
      <dc:identifier>oai:zenodo.org:1</dc:identifier>
      <dc:rights>info:eu-repo/semantics/openAccess</dc:rights>
    </oai_dc:dc>
  </metadata>
</record>
<record>
  <header><identifier>oai:zenodo.org:2</identifier><datestamp>2026-01-02T03:04:05Z</datestamp></header>
  <metadata>
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
      <dc:title>渔港口述史</dc:title>
      <dc:identifier>https://doi.org/10.5555/voices</dc:identifier>
      <dc:identifier>oai:zenodo.org:2</dc:identifier>
      <dc:rights>info:eu-repo/semantics/closedAccess</dc:rights>
    </oai_dc:dc>
  </metadata>
</record>
</ListRecords>
</OAI-PMH>
