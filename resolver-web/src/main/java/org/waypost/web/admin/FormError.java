package org.waypost.web.admin;

import org.waypost.text.Phrase;

/** A mistake in a submitted form, which is shown to the user so that they can correct it. */
final class FormError extends Exception {
  private static final long serialVersionUID = 1;

  final int status;
  final transient Phrase reason;

  FormError(int status, Phrase reason) {
    super(reason.key(), null, false, false);
    this.status = status;
    this.reason = reason;
  }

  FormError(String key, Object... values) {
    this(400, Phrase.of("mistake." + key, values));
  }
}
