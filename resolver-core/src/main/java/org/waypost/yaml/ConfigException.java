package org.waypost.yaml;

/** A setting or file that staff must mend. The message names the place, the cause and a remedy. */
public final class ConfigException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final int line;
  private final String problem;

  /** A line of 0 means the file as a whole. */
  public ConfigException(String file, int line, String problem) {
    super(file + (line > 0 ? ", line " + line : "") + ": " + problem);
    this.file = file;
    this.line = line;
    this.problem = problem;
  }

  public String file() {
    return file;
  }

  public int line() {
    return line;
  }

  public String problem() {
    return problem;
  }
}
