package org.waypost.cli;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Collectors;
import org.waypost.app.Application;
import org.waypost.config.KnowledgeBaseLoader;
import org.waypost.config.Settings;
import org.waypost.config.Setup;
import org.waypost.lookup.LookupSettings;
import org.waypost.lookup.Provider;
import org.waypost.text.Wording;
import org.waypost.web.WebServer;
import org.waypost.web.page.PageContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Runs the server.")
final class ServeCommand extends BaseCommand {
  @Option(names = "--host", description = "The address to listen on. Default: 127.0.0.1.")
  String host = "127.0.0.1";

  @Option(names = "--port", description = "Default: 8080; 0 takes any free one.")
  int port = 8080;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path folder = folder();
    try (WebServer server = listen();
        Application app =
            Application.open(new KnowledgeBaseLoader(folder, clock, today, offline), data)) {
      app.registry().showSample(folder.resolve(InitCommand.SAMPLE));
      server.start(app);
      app.watch(Duration.ofMillis(500));
      greet(app, server.port());
      stopWithProcess(server, app);
      server.join();
    }
    return 0;
  }

  private static void stopWithProcess(WebServer server, Application app) {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  server.close();
                  app.close();
                }));
  }

  private WebServer listen() {
    if (port < 0 || port > 65535) {
      throw misuse("--port must be from 0 to 65535");
    }
    try {
      return WebServer.listen(host, port);
    } catch (IOException e) {
      String cause =
          e.getCause() instanceof BindException bind ? bind.getMessage() : "unknown host";
      throw new CommandFailure(
          "cannot listen on %s port %d (%s); stop the program that uses it, or choose another with --port or --host"
              .formatted(host, port, cause));
    }
  }

  private void greet(Application app, int boundPort) {
    Setup setup = app.knowledge().get().setup();
    Settings settings = setup.settings();
    String shown =
        host.equals("0.0.0.0") || host.equals("::")
            ? "localhost"
            : host.contains(":") ? "[" + host + "]" : host;
    String site = "http://" + shown + ":" + boundPort;
    out().println("Waypost is ready at " + site + "/");
    out().println(lookupNotice(settings.lookups()));
    PageContext page = new PageContext(Wording.ENGLISH, setup, "", site, "", false);
    for (Settings.Sample sample : settings.samples()) {
      out().printf("%n%s:%n  %s%n", sample.name(), site + page.menu(sample.openurl()));
    }
    if (app.registry().isInUse()) {
      out().printf("%nThe library's own collections:%n  %s/search%n", site);
    }
  }

  private String lookupNotice(LookupSettings lookups) {
    if (offline) return "Look-ups are off, because of --offline.";
    if (lookups.services().isEmpty()) return "Look-ups are off. " + InitCommand.LOOKUPS;
    return "Look-ups are on: identifiers and titles that readers ask for are sent, with "
        + lookups.email()
        + ", to "
        + lookups.services().keySet().stream()
            .map(Provider::title)
            .collect(Collectors.joining(", "))
        + ".";
  }
}
