package org.waypost.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "benchmark/run",
    description = "Measures Waypost on generated holdings. Use an idle machine.")
public final class Benchmark implements Callable<Integer> {
  private enum Part {
    MENU,
    LOOKUPS,
    TITLES,
    REGISTRY
  }

  @Parameters(paramLabel = "PART", description = "Any of: ${COMPLETION-CANDIDATES}. Default: all.")
  private List<Part> parts = new ArrayList<>();

  @Option(
      names = "--rows",
      description = "For the menu and the registry. Default: ${DEFAULT-VALUE}.")
  private int rows = 1_000_000;

  @Option(names = "--packages", description = "For the menu. Default: ${DEFAULT-VALUE}.")
  private int packages = 2000;

  @Option(
      names = "--records",
      description = "In the registry, for the menu. Default: ${DEFAULT-VALUE}.")
  private int records = 10_000;

  @Option(names = "--heap", description = "Default: ${DEFAULT-VALUE}.")
  private String heap = "512m";

  @Option(names = "--help", usageHelp = true)
  boolean help;

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmark()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.printf(
        "%d cores, Java %s, -Xmx%s%n",
        Runtime.getRuntime().availableProcessors(), Runtime.version().feature(), heap);
    for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
      Path folder = Files.createTempDirectory("waypost-benchmark");
      try {
        switch (part) {
          case MENU ->
              MenuBenchmark.run(
                  new MadeUpLibrary(folder, rows / 12, rows - rows / 12 * 3, packages),
                  records,
                  heap);
          case TITLES -> TitleBenchmark.run(new MadeUpLibrary(folder, 200_000, 0, 10), heap);
          case REGISTRY -> RegistryBenchmark.run(folder, rows, heap);
          case LOOKUPS -> LookupBenchmark.run(new MadeUpLibrary(folder, 10_000, 0, 10), heap);
        }
      } finally {
        PathUtils.deleteDirectory(folder);
      }
    }
    return 0;
  }
}
