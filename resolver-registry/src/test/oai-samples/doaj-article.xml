<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2026-02-03T04:05:06Z</responseDate>
<request verb="ListRecords">https://quay.example/oai</request>
<ListRecords>
<record>
  <header><identifier>oai:quay.example:33</identifier><datestamp>2026-01-02T03:04:05Z</datestamp></header>
  <metadata>
    <doajArticle xmlns="http://doaj.org/features/oai_doaj/1.0/">
      <journalTitle>Quay Engineering</journalTitle>
      <issn>1234-5679</issn>
      <publicationDate>2022-05-01</publicationDate>
      <volume>8</volume>
      <issue>2</issue>
      <startPage>33</startPage>
      <title language="eng">Oak piles after ninety winters</title>
      <fullTextUrl format="pdf">https://quay.example/8/33.pdf</fullTextUrl>
    </doajArticle>
  </metadata>
</record>
</ListRecords>
</OAI-PMH>
