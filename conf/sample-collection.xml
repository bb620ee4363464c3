<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented records for the demo. They are shown only while the library has no registry of its own,
     and are never stored in the data folder. Delete this file to hide them. -->
<records>
  <record>
    <id>demo-20260105090000-silt</id>
    <collection>Estuary Notes</collection>
    <title xml:lang="zh">河口淤積與航道變遷</title>
    <title xml:lang="en">Silt and the shifting of estuary channels</title>
    <creator>示範研究室</creator>
    <affiliation>Demo Library</affiliation>
    <description xml:lang="en">Compares three centuries of charts to show how dredging moved the main channel.</description>
    <description xml:lang="zh">比較三個世紀的海圖，說明疏濬如何改變主航道。</description>
    <subject>dredging</subject>
    <subject>海圖</subject>
    <date>2024-03</date>
    <journalTitle>Estuary Notes 河口札記</journalTitle>
    <issn>0000-0019</issn>
    <volume>12</volume>
    <issue>1</issue>
    <pages>1-18</pages>
    <category>History/Ports</category>
    <resolution>https://journal.library.example/12/1/silt.pdf</resolution>
  </record>
  <record>
    <id>demo-20260105090000-pilots</id>
    <collection>Estuary Notes</collection>
    <title xml:lang="en">What pilots' logbooks say about fog</title>
    <title xml:lang="zh">引水人日誌中的霧</title>
    <creator>Demo Reading Group</creator>
    <date>2024-03</date>
    <journalTitle>Estuary Notes 河口札記</journalTitle>
    <issn>0000-0019</issn>
    <volume>12</volume>
    <issue>1</issue>
    <pages>19-40</pages>
    <category>History/Ports</category>
    <resolution>https://journal.library.example/12/1/fog.pdf</resolution>
    <resolution>https://mirror.library.example/estuary/fog.pdf</resolution>
  </record>
  <record>
    <id>demo-20260105090000-marsh</id>
    <collection>Estuary Notes</collection>
    <title xml:lang="zh">鹽沼復育十年</title>
    <title xml:lang="en">Ten years of restoring a salt marsh</title>
    <creator>示範研究室</creator>
    <date>2025</date>
    <journalTitle>Estuary Notes 河口札記</journalTitle>
    <issn>0000-0019</issn>
    <volume>13</volume>
    <issue>1</issue>
    <forthcoming>yes</forthcoming>
  </record>
  <record>
    <id>urn:CADAL:demo-Book/00000001</id>
    <collection>Book</collection>
    <title>沿海燈塔圖說</title>
    <creator>示範研究室</creator>
    <date>民國22年</date>
    <type>book</type>
    <format>application/pdf</format>
    <category>History/Lighthouses</category>
    <resolution>https://scans.library.example/00000001</resolution>
  </record>
  <record>
    <id>demo-20260105090000-gauge</id>
    <collection>Instruments</collection>
    <title>Brass tide gauge from the north pier</title>
    <date>1911</date>
    <type>PhysicalObject</type>
    <resolution>https://catalogue.library.example/objects/7</resolution>
  </record>
</records>
