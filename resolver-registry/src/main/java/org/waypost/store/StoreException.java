package org.waypost.store;

import java.io.IOException;
import java.sql.SQLException;

/** The database or the folder of files cannot be used. The message gives cause and remedy. */
public final class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public StoreException(String message) {
    super(message);
  }

  public StoreException(String problem, Exception cause) {
    super(problem + " (" + reason(cause) + ")", cause);
  }

  private static String reason(Throwable failure) {
    Throwable cause = failure;
    // The driver's own message is used, since wrappers add the statement and its values.
    for (Throwable each = failure; each != null; each = each.getCause()) {
      if (each instanceof SQLException) cause = each;
    }
    return cause instanceof IOException
        ? cause.toString()
        : String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
  }
}
