package org.waypost.registry.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Computes SHA-256 hashes, without the checked exception. */
public final class Sha256 {
  /** Each request hashes several keys, and finding the algorithm costs more than a short hash. */
  private static final ThreadLocal<MessageDigest> DIGEST =
      ThreadLocal.withInitial(Sha256::newDigest);

  private Sha256() {}

  public static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  public static byte[] of(String text) {
    return DIGEST.get().digest(text.getBytes(UTF_8));
  }

  /** The first eight bytes of the digest. */
  public static long hash(String text) {
    return ByteBuffer.wrap(of(text)).getLong();
  }
}
