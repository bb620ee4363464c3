package org.waypost.web.admin;

import gg.jte.generated.precompiled.admin.JtepasswordGenerated;
import java.io.IOException;
import org.waypost.staff.account.AccountException;
import org.waypost.staff.account.Accounts;
import org.waypost.staff.account.Sessions;
import org.waypost.text.Phrase;

/** Lets the signed-in user change their own password. */
final class PasswordPage implements StaffPage {
  @Override
  public void show(StaffRequest request) throws IOException {
    request.send(out -> JtepasswordGenerated.render(out, null, request));
  }

  @Override
  public void act(StaffRequest request) throws FormError {
    SubmittedForm form = request.form();
    String name = request.account().name();
    if (!form.verbatim("new", 0).equals(form.verbatim("again", 0))) {
      throw new FormError("passwords-differ");
    }
    Sessions.Verdict verdict =
        new Sessions(request.staff().database()).check(name, form.verbatim("old", 0));
    if (verdict == Sessions.Verdict.THROTTLED) {
      throw new FormError(429, Phrase.of("login.throttled"));
    }
    if (verdict == Sessions.Verdict.WRONG) {
      throw new FormError("old-password");
    }
    try {
      new Accounts(request.staff().database()).setPassword(name, form.verbatim("new", 0), name);
    } catch (AccountException e) {
      throw new FormError(400, e.reason());
    }
    SignInRoute.open(
        request.exchange, request.context, new Sessions(request.staff().database()), name);
    request.goTo("/password", "done", "password");
  }
}
