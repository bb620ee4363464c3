<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2026-02-03T04:05:06Z</responseDate>
<request verb="ListRecords">https://archive.example/oai</request>
<ListRecords>
<record>
  <header><identifier>chart-1</identifier><datestamp>last Tuesday</datestamp></header>
  <metadata>
    <mods xmlns="http://www.loc.gov/mods/v3">
      <titleInfo><title>Soundings of the north channel</title></titleInfo>
      <name type="personal"><namePart>Varga, Ilse</namePart></name>
      <originInfo><dateIssued>1887</dateIssued></originInfo>
      <location><url access="raw object">https://archive.example/1.pdf</url></location>
    </mods>
  </metadata>
</record>
</ListRecords>
</OAI-PMH>
