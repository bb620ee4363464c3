package org.waypost.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Batches for tests to import, and the settings of the library that takes them. */
public final class Batches {
  public static final String SETTINGS =
      "library: {name: Port Library, base-url: 'https://links.example'}\nregistry: {namespace: library.example, doi-prefix: '10.9999'}\n";
  public static final String ARTICLE =
      """
      <records><record><language>chi</language><publisher>Harbour Press</publisher>
      <journalTitle>港灣研究</journalTitle><issn>2434-561X</issn><publicationDate>2003-06-01</publicationDate>
      <volume>40</volume><issue>4</issue><startPage>481</startPage><endPage>496</endPage><doi>10.5555/tides</doi>
      <title language="chi">潮汐與港口</title><title language="eng">Tides &amp; Ports</title>
      <authors><author><name>王小明</name><affiliationId>1</affiliationId><orcid_id>https://orcid.org/0000-0002-1825-0097</orcid_id></author></authors>
      <affiliationsList><affiliationName affiliationId="1">Port University</affiliationName></affiliationsList>
      <abstract language="eng">On &lt;script&gt; and moons.</abstract>
      <fullTextUrl format="pdf">https://journal.example/481.pdf</fullTextUrl>
      <keywords language="eng"><keyword>tide</keyword><keyword>port</keyword></keywords></record></records>""";

  private Batches() {}

  /** A table of that many books, the nth called "Book n" and "bn". */
  public static String books(int count) {
    return IntStream.range(0, count)
        .mapToObj(n -> "Book %1$d,b%1$d,https://books.example/%1$d.pdf\n".formatted(n))
        .collect(Collectors.joining("", "title,identifier,resolution\n", ""));
  }

  /** Names and contents in turn. */
  public static byte[] zip(Charset names, String... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
      for (int i = 0; i < entries.length; i += 2) {
        zip.putNextEntry(new ZipEntry(entries[i]));
        zip.write(entries[i + 1].getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** An article with three files, in a zip whose names are in Big5. */
  public static byte[] articleWithFiles() throws IOException {
    String more =
        "<identifier>t/1</identifier><rights>=1+1</rights><file>全文 50%.pdf</file><file>data/full.xml</file><file>page.html</file>";
    return zip(
        Charset.forName("Big5"),
        "a.xml",
        ARTICLE.replace("</record>", more + "</record>"),
        "全文 50%.pdf",
        "0123456789",
        "data/full.xml",
        "<article><front><title>No batch</title></front></article>",
        "page.html",
        "<script>1</script>");
  }
}
