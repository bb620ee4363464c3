package org.waypost.web.admin;

import static org.waypost.staff.report.DisplayTable.row;

import gg.jte.generated.precompiled.admin.JteaccountsGenerated;
import java.io.IOException;
import java.util.List;
import org.waypost.staff.account.Account;
import org.waypost.staff.account.AccountException;
import org.waypost.staff.account.Accounts;
import org.waypost.staff.report.DisplayTable;
import org.waypost.text.Text;
import org.waypost.web.http.Refusal;

/** Lists the accounts, adds one, and with {@code account=} changes or removes one. */
final class AccountsPage implements StaffPage {
  /** What the form's {@code do} asks for. */
  private enum Action {
    ADD,
    ROLE,
    PASSWORD,
    REMOVE
  }

  @Override
  public void show(StaffRequest request) throws IOException {
    List<Account> all = new Accounts(request.staff().database()).all();
    Account chosen =
        all.stream()
            .filter(each -> each.name().equals(request.form().get("account")))
            .findFirst()
            .orElse(null);
    DisplayTable table =
        DisplayTable.of(
            "accounts",
            "name role registrant",
            all,
            each ->
                row(
                    DisplayTable.Cell.link(
                        each.name(),
                        each.equals(request.account())
                            ? request.link("/password")
                            : request.link("/accounts", "account", each.name())),
                    request.say("role." + Text.key(each.role())),
                    each.registrant()));
    request.send(out -> JteaccountsGenerated.render(out, null, request, table, chosen));
  }

  @Override
  public void act(StaffRequest request) throws FormError, Refusal {
    SubmittedForm form = request.form();
    Accounts accounts = new Accounts(request.staff().database());
    String me = request.account().name();
    String name = form.get("account");
    // Administrators cannot change their own account here, so at least one always remains.
    if (Text.lower(name).equals(me)) {
      throw new FormError("own-account");
    }
    Account.Role role = form.choice("role", Account.Role.class).orElse(Account.Role.EDITOR);
    Action action = form.action(Action.class);
    try {
      switch (action) {
        case ADD ->
            accounts.add(
                Account.of(form.get("name"), role, form.get("code")),
                form.verbatim("secret", 0),
                me);
        case ROLE -> accounts.setRole(Account.of(name, role, form.get("code")), me);
        case PASSWORD -> accounts.setPassword(name, form.verbatim("secret", 0), me);
        case REMOVE -> accounts.remove(name, me);
      }
    } catch (AccountException e) {
      throw new FormError(400, e.reason());
    }
    request.goTo("/accounts", "done", action == Action.REMOVE ? "removed" : "saved");
  }
}
