package org.waypost.citation;

import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;

/**
 * A well-shaped ISSN, whether or not its check digit is right.
 *
 * @param code the seven digits times 11, plus the check digit
 */
public record Issn(int code) {
  /** Reads eight characters, with or without a hyphen or space after the fourth. */
  public static @Nullable Issn parse(String text) {
    boolean parted = text.length() == 9 && "- ‐‑–—".indexOf(text.charAt(4)) >= 0;
    if (text.length() != 8 && !parted) return null;
    int digits = 0;
    for (int i = 0; i < text.length() - 1; i++) {
      if (parted && i == 4) continue;
      if (!Text.isDigit(text.charAt(i))) return null;
      digits = digits * 10 + text.charAt(i) - '0';
    }
    char last = text.charAt(text.length() - 1);
    int check = last == 'X' || last == 'x' ? 10 : Text.isDigit(last) ? last - '0' : -1;
    // Providers write 0000-0000 for "none".
    return check < 0 || digits == 0 ? null : new Issn(digits * 11 + check);
  }

  public boolean hasValidCheckDigit() {
    int sum = code % 11;
    for (int digits = code / 11, weight = 2; digits > 0; digits /= 10, weight++) {
      sum += digits % 10 * weight;
    }
    return sum % 11 == 0;
  }

  @Override
  public String toString() {
    char[] text = new char[9];
    text[4] = '-';
    text[8] = "0123456789X".charAt(code % 11);
    for (int i = 7, digits = code / 11; i >= 0; i--) {
      if (i == 4) continue;
      text[i] = (char) ('0' + digits % 10);
      digits /= 10;
    }
    return new String(text);
  }
}
