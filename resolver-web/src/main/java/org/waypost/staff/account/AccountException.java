package org.waypost.staff.account;

import org.waypost.text.Phrase;
import org.waypost.text.Text;

/** A change to the accounts that is refused. */
public final class AccountException extends Exception {
  private static final long serialVersionUID = 1;

  /** What is wrong with the change. */
  enum Fault {
    NAME,
    REGISTRANT,
    PASSWORD,
    TAKEN,
    UNKNOWN;

    Phrase reason() {
      return Phrase.of("account.bad." + Text.key(this));
    }
  }

  private final Fault fault;

  AccountException(Fault fault) {
    super(fault.reason().toString());
    this.fault = fault;
  }

  public Phrase reason() {
    return fault.reason();
  }
}
