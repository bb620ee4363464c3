package org.waypost.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.LocalDate;
import org.waypost.citation.PartialDate;
import org.waypost.yaml.ConfigException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code waypost}. Exits with 0, with 1 for bad input or settings, and with 2 for bad usage. */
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
      UpdateCommand.class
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

  private Main(InputStream in) {
    this.in = in;
  }

  public static void main(String[] args) {
    System.exit(run(args, System.in, System.out, System.err));
  }

  static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    return new CommandLine(new Main(in))
        .setOut(new PrintWriter(new OutputStreamWriter(out, UTF_8), true))
        .setErr(new PrintWriter(new OutputStreamWriter(err, UTF_8), true))
        .setExpandAtFiles(false)
        .registerConverter(LocalDate.class, Main::day)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof ConfigException || failure instanceof CommandFailure)) {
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
}
