package org.waypost;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.waypost.cli.Commands;

/** Runs each test on each database, with a site whose settings name it. */
@ParameterizedClass(name = "{0}")
@MethodSource("org.waypost.Databases#available")
public abstract class RegistryTest extends SiteTest {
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

  @Parameter protected String database;

  @BeforeEach
  void chooseDatabase() throws Exception {
    site.inDatabase(Databases.fresh(database)).settings(SETTINGS);
  }

  /** A second library, with a database of its own. */
  protected TestSite otherSite(String settings) throws Exception {
    return new TestSite(site.path("other-" + UUID.randomUUID()))
        .inDatabase(Databases.fresh(database))
        .settings(settings);
  }

  protected Commands.Run load(byte[] batch, String... flags) throws IOException {
    Path file = Files.write(Files.createDirectories(site.path("in")).resolve("batch"), batch);
    List<String> args = new ArrayList<>(List.of("import", file.toString()));
    args.addAll(List.of(flags));
    if (!args.contains("--registrant")) args.addAll(List.of("--registrant", "000005"));
    return site.run(args.toArray(String[]::new));
  }

  protected Commands.Run load(String batch, String... flags) throws IOException {
    return load(batch.getBytes(UTF_8), flags);
  }

  /** A table of that many books, the nth called "Book n" and "bn". */
  protected static String books(int count) {
    return IntStream.range(0, count)
        .mapToObj(n -> "Book %1$d,b%1$d,https://books.example/%1$d.pdf\n".formatted(n))
        .collect(Collectors.joining("", "title,identifier,resolution\n", ""));
  }

  /** Names and contents in turn. */
  protected static byte[] zip(Charset names, String... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
      for (int i = 0; i < entries.length; i += 2) {
        zip.putNextEntry(new ZipEntry(entries[i]));
        zip.write(entries[i + 1].getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  protected String csv() {
    return String.join("\n", site.run("export", "--format", "csv").ok());
  }

  protected String location(String id) throws Exception {
    HttpResponse<String> reply = site.get("/id/" + id);
    return reply.headers().firstValue("Location").orElse(Integer.toString(reply.statusCode()));
  }

  protected List<String> titles(String query) throws Exception {
    return site.json("/api/records?" + query).findValuesAsText("title");
  }

  /** Starts the server, and waits until its search has that many records. */
  protected void serve(int records) throws Exception {
    site.start(SETTINGS);
    eventually(() -> site.json("/api/records").get("total").asInt() == records);
  }

  /**
   * The registry's links for an OpenURL: type, level, a question mark if uncertain, and address.
   */
  protected List<String> offers(String query) throws Exception {
    return site.resolve(query)
        .get("services")
        .valueStream()
        .filter(each -> each.path("package").asText().equals("registry"))
        .map(
            each ->
                each.get("type").asText()
                    + " "
                    + each.get("level").asText()
                    + (each.get("certain").asBoolean() ? " " : "? ")
                    + each.get("url").asText())
        .toList();
  }
}
