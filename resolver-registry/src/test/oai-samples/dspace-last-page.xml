<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2026-02-03T04:05:06Z</responseDate>
<request verb="ListRecords">https://repo.example/oai</request>
<ListRecords>
<record>
  <header><identifier>oai:repo.example:99/1</identifier><datestamp>2026-01-02T03:04:05Z</datestamp></header>
  <metadata>
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
      <dc:title>Dredging and the eel</dc:title>
      <dc:type>Thesis</dc:type>
      <dc:identifier>https://hdl.handle.net/99/1</dc:identifier>
      <dc:format>application/pdf</dc:format>
    </oai_dc:dc>
  </metadata>
</record>
<record>
  <header><identifier>oai:repo.example:99/2</identifier><datestamp>2026-01-02T03:04:05Z</datestamp></header>
  <metadata>
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
      <dc:title>Ferry fares under two kings</dc:title>
      <dc:identifier>https://hdl.handle.net/99/2</dc:identifier>
      <dc:format>application/pdf</dc:format>
      <dc:rights>info:eu-repo/semantics/restrictedAccess</dc:rights>
    </oai_dc:dc>
  </metadata>
</record>
<record>
  <header><identifier>oai:repo.example:99/3</identifier><datestamp>2026-01-02T03:04:05Z</datestamp></header>
  <metadata>
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
      <dc:title>A list of lost buoys</dc:title>
      <dc:identifier>https://hdl.handle.net/99/3</dc:identifier>
    </oai_dc:dc>
  </metadata>
</record>
<resumptionToken completeListSize="103" cursor="100"/>
</ListRecords>
</OAI-PMH>
