package org.waypost.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the code page of a text that is not UTF-8. ICU alone will not do: it knows neither Mac
 * Roman nor DOS, and needs more text than the few titles that a table may have.
 */
public final class LegacyCharsets {
  private static final List<Charset> WESTERN =
      List.of(Charsets.WINDOWS_1252, Charset.forName("x-MacRoman"), Charset.forName("IBM850"));
  private static final Set<String> OTHER_SCRIPTS =
      Set.of(
          "Big5",
          "GB18030",
          "Shift_JIS",
          "EUC-JP",
          "EUC-KR",
          "windows-1251",
          "KOI8-R",
          "windows-1253",
          "ISO-8859-7",
          "windows-1255",
          "windows-1256");
  private static final String USUAL = "àáâãäåçèéêëíîïñóôõöøúûüßæœ’‘“”–—";
  private static final String USUAL_CAPITALS = "ÉÀÁÄÅÇÖØÜ";

  private LegacyCharsets() {}

  public static boolean isSingleByte(Charset charset) {
    return charset.newEncoder().maxBytesPerChar() == 1;
  }

  public static Charset guess(byte[] text) {
    // Most cells are plain ASCII, which tells nothing about the code page, so they are left out.
    byte[] sample =
        Pattern.compile("[\t\r\n,;<>]")
            .splitAsStream(new String(text, ISO_8859_1))
            .filter(cell -> !Text.isAscii(cell))
            .collect(Collectors.joining(" "))
            .getBytes(ISO_8859_1);
    Charset other = isMostlyRuns(sample) ? otherScript(sample) : null;
    return other != null
        ? other
        : Collections.max(
            WESTERN,
            Comparator.comparingInt(charset -> usualCharacters(new String(sample, charset))));
  }

  /** Accents stand alone among ASCII letters; other scripts come in runs. */
  private static boolean isMostlyRuns(byte[] sample) {
    int high = 0;
    int inRun = 0;
    for (int i = 0; i < sample.length; i++) {
      if (sample[i] >= 0) continue;
      high++;
      if ((i > 1 && sample[i - 2] < 0) || (i + 2 < sample.length && sample[i + 2] < 0)) inRun++;
    }
    return high >= 3 && inRun * 4 > high * 3;
  }

  private static @Nullable Charset otherScript(byte[] sample) {
    CharsetMatch best =
        Arrays.stream(new CharsetDetector().setText(sample).detectAll())
            .filter(match -> OTHER_SCRIPTS.contains(match.getName()))
            .findFirst()
            .orElse(null);
    if (best != null && best.getConfidence() > 50) return Charsets.named(best.getName());
    double big5 = shareOfPairs(sample, 0xA1, 0xC6, 0x40);
    double gbk = shareOfPairs(sample, 0xB0, 0xD7, 0xA1);
    if (Math.max(big5, gbk) >= 0.8) return Charsets.named(gbk >= big5 ? "GBK" : "Big5");
    return best == null ? null : Charsets.named(best.getName());
  }

  /** The share of two-byte characters that lie in a code page's block of everyday ones. */
  private static double shareOfPairs(byte[] sample, int firstLead, int lastLead, int firstTrail) {
    int pairs = 0;
    int common = 0;
    for (int i = 0; i + 1 < sample.length; i += sample[i] < 0 ? 2 : 1) {
      if (sample[i] >= 0) continue;
      int lead = sample[i] & 0xFF;
      pairs++;
      if (lead >= firstLead && lead <= lastLead && (sample[i + 1] & 0xFF) >= firstTrail) common++;
    }
    return (double) common / Math.max(pairs, 1);
  }

  private static int usualCharacters(String text) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      boolean inWord = i > 0 && Character.isLowerCase(text.charAt(i - 1));
      if (USUAL.indexOf(text.charAt(i)) >= 0
          || (!inWord && USUAL_CAPITALS.indexOf(text.charAt(i)) >= 0)) {
        count++;
      }
    }
    return count;
  }

  /**
   * Whether the text is UTF-8 with a few bad bytes. A legacy code page does not produce Latin or
   * three-byte UTF-8 by chance.
   */
  public static boolean isDamagedUtf8(String decoded) {
    long bad = decoded.chars().filter(c -> c == 0xFFFD).count();
    long good = decoded.chars().filter(c -> (c >= 0x80 && c < 0x180) || c >= 0x800).count() - bad;
    return good > bad;
  }
}
