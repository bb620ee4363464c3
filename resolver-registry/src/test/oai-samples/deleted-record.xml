<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2026-02-03T04:05:06Z</responseDate>
<request verb="GetRecord">https://revistas.example/oai</request>
<GetRecord>
<record>
  <header status="deleted"><identifier>oai:revistas.example:article/40</identifier><datestamp>2026-01-02T03:04:05Z</datestamp></header>
</record>
</GetRecord>
</OAI-PMH>
