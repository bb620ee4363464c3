package org.waypost.citation;

import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;

/** A well-shaped ISBN as its 13 digits, whether or not its check digit is right. */
public record Isbn(long digits) {
  /** Reads 10 or 13 characters, with hyphens or spaces anywhere. */
  public static @Nullable Isbn parse(String text) {
    long value = 0;
    int count = 0;
    int tenSum = 0;
    int last = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean ten = (c == 'X' || c == 'x') && count == 9 && i == text.length() - 1;
      if (Text.isDigit(c) || ten) {
        if (count == 13) return null;
        value = value * 10 + last;
        last = ten ? 10 : c - '0';
        tenSum += last * (10 - count++);
      } else if ("- ‐‑–".indexOf(c) < 0) {
        return null;
      }
    }
    if (count == 13) {
      long prefix = value / 1_000_000_000L;
      return prefix == 978 || prefix == 979 ? new Isbn(value * 10 + last) : null;
    }
    if (count != 10 || value == 0) return null;
    long body = 978_000_000_000L + value;
    // A wrong check digit stays wrong, or a mistyped ISBN-10 would become another book's ISBN-13.
    return new Isbn(body * 10 + (checkDigit(body) + (tenSum % 11 == 0 ? 0 : 1)) % 10);
  }

  private static int checkDigit(long body) {
    long sum = 0;
    int weight = 3;
    for (long rest = body; rest > 0; rest /= 10, weight = 4 - weight) sum += rest % 10 * weight;
    return (int) ((10 - sum % 10) % 10);
  }

  public boolean hasValidCheckDigit() {
    return checkDigit(digits / 10) == digits % 10;
  }

  /** The ten-character form, which an ISBN that starts with 979 does not have. */
  public @Nullable String isbn10() {
    String text = toString();
    if (!text.startsWith("978")) return null;
    int sum = 0;
    for (int i = 0; i < 9; i++) sum += (text.charAt(3 + i) - '0') * (i + 1);
    return text.substring(3, 12) + "0123456789X".charAt(sum % 11);
  }

  @Override
  public String toString() {
    return Long.toString(digits);
  }
}
