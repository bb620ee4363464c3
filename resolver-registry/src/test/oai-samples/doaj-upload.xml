<?xml version="1.0" encoding="UTF-8"?>
<records>
    <record>
      <journalTitle>Quay Engineering</journalTitle>
      <issn>1234-5679</issn>
      <publicationDate>2022-05-01</publicationDate>
      <volume>8</volume>
      <issue>2</issue>
      <startPage>33</startPage>
      <title language="eng">Oak piles after ninety winters</title>
      <fullTextUrl format="pdf">https://quay.example/8/33.pdf</fullTextUrl>
    </record>
</records>
