<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2026-02-03T04:05:06Z</responseDate>
<request verb="GetRecord">https://revistas.example/oai</request>
<GetRecord>
<record>
  <header><identifier>oai:revistas.example:article/50</identifier><datestamp>2026-01-02T03:04:05Z</datestamp></header>
  <metadata>
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
      <dc:title xml:lang="pt-BR">Redes eremendos</dc:title>
      <dc:description>Um estudo de doze barcos.</dc:description>
      <dc:identifier>https://revistas.example/mareas/article/view/50</dc:identifier>
      <dc:source xml:lang="pt-BR">Marés; v. 3, n. 1 (2016): Barcos de pesca; 7-19</dc:source>
      <dc:relation>https://revistas.example/mareas/article/view/50/91</dc:relation>
    </oai_dc:dc>
  </metadata>
</record>
</GetRecord>
</OAI-PMH>
