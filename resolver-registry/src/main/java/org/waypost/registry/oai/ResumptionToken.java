package org.waypost.registry.oai;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;

/**
 * The position at which an OAI-PMH list continues. The token holds all the state, so it works on
 * any node and never expires.
 *
 * @param before the end of {@code until}, in milliseconds
 * @param after the serial of the last record that was sent
 */
record ResumptionToken(String prefix, String set, long before, long after, long cursor, long size) {
  static ResumptionToken read(String text) throws OaiError {
    try {
      String[] parts = new String(Base64.getUrlDecoder().decode(text), UTF_8).split(" ", -1);
      ResumptionToken token =
          parts.length != 7
              ? null
              : new ResumptionToken(
                  parts[0],
                  parts[1],
                  Long.parseLong(parts[2]),
                  Long.parseLong(parts[3]),
                  Long.parseLong(parts[4]),
                  Long.parseLong(parts[5]));
      if (token != null && token.cursor >= 0 && token.toString().equals(text)) return token;
    } catch (IllegalArgumentException damaged) {
      // Refused below.
    }
    throw new OaiError(
        OaiError.Code.BAD_RESUMPTION_TOKEN, "This repository did not issue that token.");
  }

  /** Encodes the token with a checksum, so that a truncated one is refused and not misread. */
  @Override
  public String toString() {
    String fields = prefix + " " + set + " " + before + " " + after + " " + cursor + " " + size;
    return Base64.getUrlEncoder()
        .withoutPadding()
        .encodeToString((fields + " " + Integer.toHexString(fields.hashCode())).getBytes(UTF_8));
  }
}
