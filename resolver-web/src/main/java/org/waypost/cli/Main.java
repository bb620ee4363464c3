package org.waypost.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.logging.LogManager;
import org.waypost.citation.PartialDate;
import org.waypost.store.StoreException;
import org.waypost.yaml.ConfigException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * The {@code waypost} command. It exits with 0 on success, 1 for bad input or settings, and 2 for
 * bad usage.
 */
@Command(
    name = "waypost",
    description = "An OpenURL link resolver for libraries.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      ServeCommand.class,
      ResolveCommand.class,
      InitCommand.class,
      CheckCommand.class,
      UpdateCommand.class,
      ImportCommand.class,
      WithdrawCommand.class,
      ExportCommand.class,
      HarvestCommand.class,
      VerifyCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      UserCommand.class,
      ReportCommand.class
    })
public final class Main {
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "Waypost "
            + requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }

  private final InputStream in;

  private final OutputStream out;

  private Main(InputStream in, OutputStream out) {
    this.in = in;
    this.out = out;
  }

  public static void main(String[] args) {
    // Lucene would otherwise log its start-up notices to standard error.
    LogManager.getLogManager().reset();
    System.exit(run(args, System.in, System.out, System.err));
  }

  static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    return new CommandLine(new Main(in, out))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(new PrintWriter(new OutputStreamWriter(out, UTF_8), true))
        .setErr(new PrintWriter(new OutputStreamWriter(err, UTF_8), true))
        .setExpandAtFiles(false)
        .registerConverter(LocalDate.class, Main::day)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof ConfigException
                  || failure instanceof CommandFailure
                  || failure instanceof StoreException)) {
                throw failure;
              }
              command.getErr().println("waypost: " + failure.getMessage());
              return 1;
            })
        .execute(args);
  }

  private static LocalDate day(String text) {
    PartialDate date = PartialDate.parse(text);
    if (date == null || date.day() == 0) {
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is not a day such as 2026-01-31");
    }
    return date.firstDay();
  }

  InputStream in() {
    return in;
  }

  /** For output that is not text. */
  OutputStream out() {
    return out;
  }
}
