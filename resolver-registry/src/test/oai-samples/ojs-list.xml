<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2026-02-03T04:05:06Z</responseDate>
<request verb="ListRecords">https://revistas.example/oai</request>
<ListRecords>
<record>
  <header status="deleted"><identifier>oai:revistas.example:article/40</identifier><datestamp>2026-01-02T03:04:05Z</datestamp></header>
</record>
<record>
  <header><identifier>oai:revistas.example:article/41</identifier><datestamp>2026-01-02T03:04:05Z</datestamp></header>
  <metadata>
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
      <dc:title xml:lang="es-ES">Faros de la costa baja</dc:title>
      <dc:title xml:lang="en-US">Lighthouses of the low coast</dc:title>
      <dc:title xml:lang="pt-BR">Faróis da costa baixa</dc:title>
      <dc:creator>Ibarra, Nuria</dc:creator>
      <dc:date>2024-09-30</dc:date>
      <dc:format>application/pdf</dc:format>
      <dc:identifier>https://revistas.example/mareas/article/view/41</dc:identifier>
      <dc:identifier>10.5555/mareas.41</dc:identifier>
      <dc:source xml:lang="es-ES">Mareas; Vol. 6 Núm. 2 (2011); 15-38</dc:source>
      <dc:source>2434-561X</dc:source>
      <dc:relation>https://revistas.example/mareas/article/view/41/77</dc:relation>
    </oai_dc:dc>
  </metadata>
</record>
<record>
  <header><identifier>oai:revistas.example:article/42</identifier><datestamp>2026-01-02T03:04:05Z</datestamp></header>
  <metadata>
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
      <dc:title xml:lang="es-ES">Sal y salarios</dc:title>
      <dc:format>application/pdf</dc:format>
      <dc:identifier>https://revistas.example/mareas/article/view/42</dc:identifier>
      <dc:source xml:lang="es-ES">Mareas; Vol. 6 Núm. 2 (2011); 39-52</dc:source>
      <dc:source>2434-561X</dc:source>
    </oai_dc:dc>
  </metadata>
</record>
<resumptionToken completeListSize="9" cursor="0">page-2</resumptionToken>
</ListRecords>
</OAI-PMH>
