package org.waypost.staff.account;

import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.Sha256;
import org.waypost.staff.AuditLog;
import org.waypost.store.Database;
import org.waypost.text.Text;

/**
 * Signs staff in and out. Sessions and throttles are in the database, so they hold on every node.
 */
public record Sessions(Database database) {
  public static final Duration LIFE = Duration.ofHours(12);
  private static final int FREE_TRIES = 5;
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);
  private static final SecureRandom RANDOM = new SecureRandom();

  /** The result of checking a password. While a name is throttled, its password is not checked. */
  public enum Verdict {
    RIGHT,
    WRONG,
    THROTTLED
  }

  private record Attempts(int tries, long made) {
    /** After the free tries the wait is one minute, and it doubles with each further failure. */
    boolean mustWait(long now) {
      return tries >= FREE_TRIES
          && now
              < made
                  + Math.min(LONGEST_WAIT.toMillis(), 60_000L << Math.min(10, tries - FREE_TRIES));
    }
  }

  public static String newToken() {
    byte[] bytes = new byte[32];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  public Verdict check(String typed, String password) {
    String name = Text.lower(typed);
    // The attempt is counted before the check, so that parallel guesses cannot get past the limit.
    if (!database.write(handle -> countAttempt(handle, name))) {
      return Verdict.THROTTLED;
    }
    Optional<String> hash =
        database.read(
            handle ->
                handle
                    .select("SELECT password_hash FROM account WHERE name = ?", name)
                    .mapTo(String.class)
                    .findOne());
    if (Passwords.matches(password, hash.orElse(Passwords.DUMMY_HASH)) && hash.isPresent()) {
      database.write(handle -> clearAttempts(handle, name));
      return Verdict.RIGHT;
    }
    if (hash.isPresent()) {
      new AuditLog(database).add(name, AuditLog.Action.WRONG_PASSWORD, "");
    }
    return Verdict.WRONG;
  }

  private static boolean countAttempt(Handle handle, String name) {
    long now = System.currentTimeMillis();
    handle.execute("DELETE FROM attempt WHERE made < ?", now - Duration.ofDays(1).toMillis());
    boolean throttled =
        handle
            .select("SELECT tries, made FROM attempt WHERE bucket = ?", bucket(name))
            .map((row, context) -> new Attempts(row.getInt(1), row.getLong(2)))
            .findOne()
            .filter(attempts -> attempts.mustWait(now))
            .isPresent();
    if (throttled) {
      return false;
    }
    handle.execute(
        "INSERT INTO attempt VALUES (?, 1, ?) ON CONFLICT (bucket) DO UPDATE SET tries = attempt.tries + 1, made = excluded.made",
        bucket(name),
        now);
    return true;
  }

  private static int clearAttempts(Handle handle, String name) {
    return handle.execute("DELETE FROM attempt WHERE bucket = ?", bucket(name));
  }

  private static int bucket(String name) {
    return (int) (Sha256.hash(name) & 0xFFFFF);
  }

  /** Returns the token of a new session. */
  public String open(String typed) {
    String name = Text.lower(typed);
    String token = newToken();
    long now = System.currentTimeMillis();
    database.write(
        handle -> {
          handle.execute("DELETE FROM session WHERE expires < ?", now);
          handle.execute(
              "INSERT INTO session VALUES (?, ?, ?)", hash(token), name, now + LIFE.toMillis());
          return AuditLog.add(handle, name, AuditLog.Action.SIGN_IN, "");
        });
    return token;
  }

  /** The session's account, or null if the session is unknown or has expired. */
  public @Nullable Account account(String token) {
    return database
        .read(
            handle ->
                handle
                    .select(
                        "SELECT a.* FROM session s JOIN account a ON a.name = s.account WHERE s.token_hash = ? AND s.expires > ?",
                        hash(token),
                        System.currentTimeMillis())
                    .map(Accounts::read)
                    .findOne())
        .orElse(null);
  }

  public void close(String token, Account account) {
    database.write(
        handle -> {
          handle.execute("DELETE FROM session WHERE token_hash = ?", hash(token));
          return AuditLog.add(handle, account.name(), AuditLog.Action.SIGN_OUT, "");
        });
  }

  static void forget(Handle handle, String name) {
    handle.execute("DELETE FROM session WHERE account = ?", name);
    clearAttempts(handle, name);
  }

  /** The CSRF token, which a form must carry to show that it came from a page of this session. */
  public static String formToken(String token) {
    return hash("form " + token);
  }

  private static String hash(String token) {
    return HexFormat.of().formatHex(Sha256.of(token));
  }
}
