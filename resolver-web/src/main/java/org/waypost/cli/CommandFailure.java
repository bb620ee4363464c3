package org.waypost.cli;

/** Stops a command with one message, which names cause and remedy. */
final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  CommandFailure(String message) {
    super(message);
  }
}
