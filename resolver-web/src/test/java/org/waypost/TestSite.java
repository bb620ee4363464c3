package org.waypost;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.waypost.app.Application;
import org.waypost.cli.Commands;
import org.waypost.config.KnowledgeBaseLoader;
import org.waypost.web.WebServer;

/** A running Waypost on 127.0.0.1, with a small library of its own. */
public final class TestSite implements AutoCloseable {
  public static final String ARTICLE =
      "issn=1234-5679&date=2019&volume=30&issue=2&spage=7&atitle=Tides";
  public static final String PASSWORD = "tide tables 潮汐";
  public static final String LINK = "https://acme.example/find?v=30&p=7";
  public static final String LOANS =
      "services: [{target: illiad, with: {base: 'https://ill.example'}}]\n";

  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Path folder;
  private Application app;
  private WebServer server;
  private String database = "";

  public TestSite(Path folder) throws IOException {
    this.folder = folder;
    write(
        "targets/acme.yaml",
        """
        id: acme
        name: Acme Journals
        hosts: [acme.example]
        links:
          - {level: article, url: "https://acme.example/doi/${doi}"}
          - {level: article, url: "https://acme.example/find?v=${volume}&p=${spage}"}
        """);
    holdings("acme", "Harbour Studies|1234-5679|https://acme.example/harbour|1990");
  }

  public TestSite write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
    return this;
  }

  /** Each row is title, identifier, address, first date, and then last date, depth and notes. */
  public TestSite holdings(String id, String... rows) throws IOException {
    String header =
        "publication_title|print_identifier|title_url|date_first_issue_online|date_last_issue_online|coverage_depth|notes\n";
    return write(
        "holdings/" + id + ".txt", (header + String.join("\n", rows) + "\n").replace('|', '\t'));
  }

  /** Makes the settings name that database, or none if it is empty. */
  public TestSite inDatabase(String url) {
    database = url.isEmpty() ? "" : "\ndatabase: '" + url + "'\n";
    return this;
  }

  public TestSite settings(String settings) throws IOException {
    return write(
        "waypost.yaml",
        database.isEmpty() ? settings : settings.replaceFirst("^\\{}$", "") + database);
  }

  public Path path(String name) {
    return folder.resolve(name);
  }

  /** Runs a command on this site's configuration and data. */
  public Commands.Run run(String... args) {
    return runWith("", args);
  }

  public Commands.Run runWith(String input, String... args) {
    return Commands.run(
        input.getBytes(UTF_8),
        Stream.concat(
                Stream.of(args),
                Stream.of("--conf", folder.toString(), "--data", path("data").toString()))
            .toArray(String[]::new));
  }

  public TestSite start(String settings) throws IOException {
    settings(settings);
    app =
        Application.open(
            new KnowledgeBaseLoader(folder, Clock.systemUTC(), LocalDate.of(2025, 6, 15), false),
            folder.resolve("data"));
    app.watch(Duration.ofMillis(20));
    server = WebServer.listen("127.0.0.1", 0);
    server.start(app);
    return this;
  }

  /** Adds an administrator, or with a registrant an editor. */
  public TestSite account(String name, String... registrant) {
    List<String> args = new ArrayList<>(List.of("user", "add", name, "--password-stdin", "--role"));
    args.addAll(
        registrant.length == 0
            ? List.of("admin")
            : List.of("editor", "--registrant", registrant[0]));
    runWith(PASSWORD + "\n", args.toArray(String[]::new)).ok();
    return this;
  }

  public int port() {
    return server.port();
  }

  public String url(String path) {
    return "http://127.0.0.1:" + port() + path;
  }

  public HttpResponse<String> get(String path, String... headers) throws Exception {
    return send(HttpRequest.newBuilder(URI.create(url(path))), headers);
  }

  public CompletableFuture<HttpResponse<String>> getLater(String path) {
    return CLIENT.sendAsync(
        HttpRequest.newBuilder(URI.create(url(path))).timeout(Duration.ofMinutes(1)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  public HttpResponse<String> post(String path, byte[] body, String... headers) throws Exception {
    return send(
        HttpRequest.newBuilder(URI.create(url(path)))
            .POST(HttpRequest.BodyPublishers.ofByteArray(body)),
        headers);
  }

  private static HttpResponse<String> send(HttpRequest.Builder request, String... headers)
      throws Exception {
    if (headers.length > 0) request.headers(headers);
    return CLIENT.send(
        request.timeout(Duration.ofSeconds(30)).build(), HttpResponse.BodyHandlers.ofString());
  }

  /** Sends what a well-behaved client would refuse to, and returns the whole response. */
  public String raw(String request) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", port())) {
      socket.setSoTimeout(30_000);
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  public Document page(String path, String... headers) throws Exception {
    return Jsoup.parse(get(path, headers).body());
  }

  public JsonNode json(String path, String... headers) throws Exception {
    return new ObjectMapper().readTree(get(path, headers).body());
  }

  public JsonNode resolve(String query, String... headers) throws Exception {
    return json("/api/resolve?" + query, headers).at("/results/0");
  }

  @Override
  public void close() {
    if (server == null) return;
    server.close();
    app.close();
    server = null;
  }
}
