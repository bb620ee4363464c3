package org.waypost.table;

import java.io.IOException;

/** A file that cannot be read as a table. The message gives the cause and a remedy. */
public final class TableException extends IOException {
  private static final long serialVersionUID = 1;
  private final int line;

  TableException(int line, String message) {
    super(message);
    this.line = line;
  }

  /** The line at fault, or 0 for the whole file. */
  public int line() {
    return line;
  }
}
