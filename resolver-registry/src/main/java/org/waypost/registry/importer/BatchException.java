package org.waypost.registry.importer;

import java.io.IOException;

/** A file that cannot be used. The message gives the cause and a remedy. */
final class BatchException extends IOException {
  private static final long serialVersionUID = 1;

  BatchException(String message) {
    super(message);
  }
}
