package org.waypost.staff.account;

import at.favre.lib.crypto.bcrypt.BCrypt;
import at.favre.lib.crypto.bcrypt.BCrypt.Version;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategies;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategy;
import java.text.Normalizer;
import java.util.concurrent.Semaphore;

/** Hashes passwords with bcrypt. */
final class Passwords {
  private static final int COST = 12;
  private static final int SHORTEST = 10;
  private static final int LONGEST = 1000;

  /** bcrypt alone would read only 72 bytes, which is 24 Chinese characters. */
  private static final LongPasswordStrategy LONG =
      LongPasswordStrategies.hashSha512(Version.VERSION_2B);

  /**
   * Checked when there is no such account, so that the response time does not reveal which accounts
   * exist.
   */
  static final String DUMMY_HASH = "$2b$" + COST + "$" + ".".repeat(53);

  /** Half the cores stay free for readers, however many try to sign in. */
  private static final Semaphore CORES =
      new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), true);

  private Passwords() {}

  static String hash(String password) throws AccountException {
    if (password.length() < SHORTEST || password.length() > LONGEST) {
      throw new AccountException(AccountException.Fault.PASSWORD);
    }
    return BCrypt.with(Version.VERSION_2B, LONG).hashToString(COST, characters(password));
  }

  static boolean matches(String password, String hash) {
    if (password.length() > LONGEST) {
      return false;
    }
    CORES.acquireUninterruptibly();
    try {
      return BCrypt.verifyer(Version.VERSION_2B, LONG).verify(characters(password), hash).verified;
    } finally {
      CORES.release();
    }
  }

  /**
   * Normalises the password, since keyboards differ in how they compose accents and in the width of
   * their letters.
   */
  private static char[] characters(String password) {
    return Normalizer.normalize(password, Normalizer.Form.NFKC).toCharArray();
  }
}
