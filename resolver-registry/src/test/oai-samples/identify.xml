<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2026-02-03T04:05:06Z</responseDate>
<request verb="Identify">https://repo.example/oai</request>
<Identify>
  <repositoryName>Port Papers</repositoryName>
  <granularity>YYYY-MM-DD</granularity>
</Identify>
</OAI-PMH>
