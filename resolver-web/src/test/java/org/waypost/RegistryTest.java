package org.waypost;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.waypost.cli.Commands;
import org.waypost.registry.Batches;
import org.waypost.store.TestDatabases;

/** Runs each test on each database, with a site whose settings name it. */
@ParameterizedClass(name = "{0}")
@MethodSource("org.waypost.store.TestDatabases#available")
public abstract class RegistryTest extends SiteTest {
  public static final String SETTINGS = Batches.SETTINGS;

  @Parameter protected String database;

  @BeforeEach
  void chooseDatabase() throws Exception {
    site.inDatabase(TestDatabases.fresh(database)).settings(SETTINGS);
  }

  /** A second library, with a database of its own. */
  protected TestSite otherSite(String settings) throws Exception {
    return new TestSite(site.path("other-" + UUID.randomUUID()))
        .inDatabase(TestDatabases.fresh(database))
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
