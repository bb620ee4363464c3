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
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Refusal;

/** Lists the accounts, adds one, and with {@code account=} changes or removes one. */
final class AccountsPage implements StaffPage {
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
    // So there is always an administrator left.
    if (Text.lower(name).equals(me)) {
      throw new FormError("own-account");
    }
    Account.Role role = form.choice("role", Account.Role.class).orElse(Account.Role.EDITOR);
    try {
      switch (form.get("do")) {
        case "add" ->
            accounts.add(
                Account.of(form.get("name"), role, form.get("code")),
                form.verbatim("secret", 0),
                me);
        case "role" -> accounts.setRole(Account.of(name, role, form.get("code")), me);
        case "password" -> accounts.setPassword(name, form.verbatim("secret", 0), me);
        case "remove" -> accounts.remove(name, me);
        default -> throw new Refusal(ErrorCode.MALFORMED);
      }
    } catch (AccountException e) {
      throw new FormError(400, e.reason());
    }
    request.goTo("/accounts", "done", form.get("do").equals("remove") ? "removed" : "saved");
  }
}
