package org.waypost.staff.account;

import org.waypost.text.Phrase;
import org.waypost.text.Wording;

/** A change to the accounts that is refused. */
public final class AccountException extends Exception {
  private static final long serialVersionUID = 1;

  private final String code;

  AccountException(String code) {
    super(Wording.ENGLISH.say("account.bad." + code));
    this.code = code;
  }

  public Phrase reason() {
    return Phrase.of("account.bad." + code);
  }
}
