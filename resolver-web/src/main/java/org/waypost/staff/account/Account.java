package org.waypost.staff.account;

import org.waypost.registry.record.PersistentIds;
import org.waypost.text.Text;

/**
 * A member of staff.
 *
 * @param registrant whose records an editor manages; empty for an administrator
 */
public record Account(String name, Role role, String registrant) {
  public enum Role {
    ADMIN,
    EDITOR
  }

  /** Validates the name and the registrant. Names are not case-sensitive. */
  public static Account of(String name, Role role, String registrant) throws AccountException {
    if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._@-]{0,63}")) {
      throw new AccountException(AccountException.Fault.NAME);
    }
    if (role == Role.EDITOR && !PersistentIds.isRegistrant(registrant)) {
      throw new AccountException(AccountException.Fault.REGISTRANT);
    }
    return new Account(Text.lower(name), role, role == Role.ADMIN ? "" : registrant);
  }

  public boolean isAdmin() {
    return role == Role.ADMIN;
  }

  public boolean manages(String code) {
    return isAdmin() || registrant.equals(code);
  }

  @Override
  public String toString() {
    return (name + " " + Text.key(role) + " " + registrant).strip();
  }
}
