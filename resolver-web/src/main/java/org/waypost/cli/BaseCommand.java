package org.waypost.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.waypost.config.KnowledgeBaseLoader;
import org.waypost.config.Settings;
import org.waypost.config.Setup;
import org.waypost.store.RecordStore;
import org.waypost.yaml.Folders;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options and helpers that all commands share. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
abstract class BaseCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--conf",
      paramLabel = "DIR",
      description = "The configuration. Default: conf, or else the built-in demo.")
  @Nullable Path conf;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where Waypost keeps its own files. Default: data.")
  Path data = Path.of("data");

  @Option(
      names = "--today",
      paramLabel = "YYYY-MM-DD",
      description = "Judge embargoes as on this day.")
  @Nullable LocalDate today;

  @Option(names = "--offline", description = "Make no outside call.")
  boolean offline;

  final Clock clock = Clock.system(ZoneId.systemDefault());

  Main main() {
    return (Main) spec.root().userObject();
  }

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  PrintWriter err() {
    return spec.commandLine().getErr();
  }

  Path folder() {
    if (conf != null) {
      return conf;
    }
    if (Files.exists(Path.of("conf"))) {
      return Path.of("conf");
    }
    err()
        .println(
            "There is no conf folder here, so this is the demo library. 'waypost init conf' makes one.");
    return Folders.shipped("demo");
  }

  KnowledgeBaseLoader loader() {
    return new KnowledgeBaseLoader(folder(), clock, today, offline);
  }

  Settings settings() {
    return Setup.read(folder()).settings();
  }

  /** Opens the store, and fails instead of creating an empty one. */
  RecordStore existingStore(Settings settings) {
    if (!RecordStore.exists(settings, data)) {
      throw new CommandFailure(
          "there is no registry in " + data + "; name the data folder with --data");
    }
    return RecordStore.open(settings, data);
  }

  /** The name under which a change is recorded. */
  static String who() {
    return System.getProperty("user.name") + " (command line)";
  }

  /** A callback that says, once, that the command is waiting for another change to end. */
  Runnable waiting() {
    AtomicBoolean said = new AtomicBoolean();
    return () -> {
      if (!said.getAndSet(true)) {
        err().println("Waiting for another change to the registry to end.");
      }
    };
  }

  CommandLine.ParameterException misuse(String message) {
    return new CommandLine.ParameterException(spec.commandLine(), message);
  }
}
