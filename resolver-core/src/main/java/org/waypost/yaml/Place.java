package org.waypost.yaml;

/** Where a setting was written, for errors that show only after the file has been read. */
public record Place(String file, int line) {
  public ConfigException error(String problem) {
    return new ConfigException(file, line, problem);
  }
}
