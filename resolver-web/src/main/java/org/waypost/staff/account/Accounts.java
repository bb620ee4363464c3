package org.waypost.staff.account;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.waypost.staff.AuditLog;
import org.waypost.store.Database;
import org.waypost.text.Text;

/** Stores staff accounts. Each change is written to the audit log in the same transaction. */
public record Accounts(Database database) {
  public List<Account> all() {
    return database.read(
        handle -> handle.select("SELECT * FROM account ORDER BY name").map(Accounts::read).list());
  }

  static Account read(ResultSet row, StatementContext unused) throws SQLException {
    return new Account(
        row.getString("name"),
        Account.Role.valueOf(row.getString("role")),
        row.getString("registrant"));
  }

  public void add(Account account, String password, String who) throws AccountException {
    String hash = Passwords.hash(password);
    change(
        who,
        AuditLog.Action.ADD_ACCOUNT,
        account.toString(),
        AccountException.Fault.TAKEN,
        handle ->
            handle.execute(
                "INSERT INTO account VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                account.name(),
                account.registrant(),
                account.role().name(),
                hash));
  }

  /** The new role holds from the account's next request. */
  public void setRole(Account account, String who) throws AccountException {
    change(
        who,
        AuditLog.Action.CHANGE_ACCOUNT,
        account.toString(),
        AccountException.Fault.UNKNOWN,
        handle ->
            handle.execute(
                "UPDATE account SET role = ?, registrant = ? WHERE name = ?",
                account.role().name(),
                account.registrant(),
                account.name()));
  }

  /** Sets the password, ends the account's sessions, and clears its failed sign-in attempts. */
  public void setPassword(String typed, String password, String who) throws AccountException {
    String name = Text.lower(typed);
    String hash = Passwords.hash(password);
    change(
        who,
        AuditLog.Action.SET_PASSWORD,
        name,
        AccountException.Fault.UNKNOWN,
        handle -> {
          Sessions.forget(handle, name);
          return handle.execute("UPDATE account SET password_hash = ? WHERE name = ?", hash, name);
        });
  }

  public void remove(String typed, String who) throws AccountException {
    String name = Text.lower(typed);
    change(
        who,
        AuditLog.Action.REMOVE_ACCOUNT,
        name,
        AccountException.Fault.UNKNOWN,
        handle -> {
          Sessions.forget(handle, name);
          return handle.execute("DELETE FROM account WHERE name = ?", name);
        });
  }

  private void change(
      String who,
      AuditLog.Action action,
      String detail,
      AccountException.Fault otherwise,
      ToIntFunction<Handle> rows)
      throws AccountException {
    boolean done =
        database.write(
            handle -> rows.applyAsInt(handle) > 0 && AuditLog.add(handle, who, action, detail));
    if (!done) {
      throw new AccountException(otherwise);
    }
  }
}
