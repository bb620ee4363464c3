package org.waypost.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.waypost.yaml.Folders;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Writes a commented, working configuration to start from.")
final class InitCommand extends BaseCommand {
  static final String LOOKUPS =
      "Setting lookups.email completes citations and finds free copies, by sending the identifiers and titles that readers ask for to Crossref, DataCite, PubMed, arXiv and Unpaywall.";

  /** The file of the demo's sample records, which is not copied into a new configuration. */
  static final String SAMPLE = "sample-collection.xml";

  @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
  Path destination = Path.of("conf");

  @Override
  public Integer call() {
    Path demo = Folders.shipped("demo");
    try (Stream<Path> walk = Files.walk(demo)) {
      List<String> names =
          walk.filter(Files::isRegularFile)
              .map(file -> demo.relativize(file).toString())
              .filter(name -> !name.equals(SAMPLE))
              .toList();
      for (String name : names) {
        if (Files.exists(destination.resolve(name))) {
          throw new CommandFailure(
              destination.resolve(name)
                  + " is there already, so nothing was written; name another folder");
        }
      }
      for (String name : names) {
        Files.createDirectories(destination.resolve(name).getParent());
        Files.copy(demo.resolve(name), destination.resolve(name));
      }
    } catch (IOException e) {
      throw new CommandFailure(
          "cannot write to "
              + destination
              + " ("
              + e.getMessage()
              + "); name a folder that you may write to");
    }
    out()
        .print(
            """
        Wrote %1$s with the demo library. Next:
          1. Put your library's name and proxy in %2$s.
          2. Put your providers' KBART files in %3$s, in place of the sample subscription.
          3. Run: waypost check --conf %1$s
          4. Run: waypost serve --conf %1$s
        """
                .formatted(
                    destination,
                    destination.resolve("waypost.yaml"),
                    destination.resolve("holdings")));
    out().println("Look-ups are off. " + LOOKUPS);
    return 0;
  }
}
