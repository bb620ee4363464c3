<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2026-02-03T04:05:06Z</responseDate>
<request verb="GetRecord">https://archive.example/oai</request>
<GetRecord>
<record>
  <header><identifier>oai:archive.example:2</identifier><datestamp>2026-01-02T03:04:05Z</datestamp></header>
  <metadata>
    <mets xmlns="http://www.loc.gov/METS/">
    <dmdSec ID="d1"><mdWrap MDTYPE="MODS"><xmlData>
    <mods xmlns="http://www.loc.gov/mods/v3">
      <titleInfo><title>Die Schleusen am Unterlauf</title></titleInfo>
      <name type="personal"><namePart>Varga, Ilse</namePart></name>
      <originInfo><dateIssued>1887</dateIssued></originInfo>
      <location><url access="raw object">https://archive.example/2.pdf</url></location>
    </mods>
    </xmlData></mdWrap></dmdSec>
    </mets>
  </metadata>
</record>
</GetRecord>
</OAI-PMH>
