package org.waypost.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** Runs the command line in this process. */
public final class Commands {
  public record Run(int exit, String out, String err) {
    /** The lines of output of a command that must have succeeded. */
    public List<String> ok() {
      assertThat(exit).as(out + err).isZero();
      return out.lines().toList();
    }

    /** The message of a command that must have refused its input. */
    public String refusal() {
      assertThat(exit).as(out + err).isEqualTo(1);
      return err;
    }
  }

  private Commands() {}

  public static Run run(byte[] input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    return new Run(
        Main.run(args, new ByteArrayInputStream(input), out, err),
        out.toString(UTF_8),
        err.toString(UTF_8));
  }
}
