<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2026-02-03T04:05:06Z</responseDate>
<request verb="ListRecords">https://repo.example/oai</request>
<error code="badResumptionToken">That page is from yesterday.</error>
</OAI-PMH>
