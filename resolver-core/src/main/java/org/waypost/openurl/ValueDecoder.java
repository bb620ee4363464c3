package org.waypost.openurl;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.FindingCode;
import org.waypost.text.Charsets;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;

/** Decodes percent-encoded values. It uses the declared charset unless the bytes contradict it. */
final class ValueDecoder {
  private static final Set<String> DECLARING =
      Set.of("ctx_enc", "charset", "__charset", "__char_set", "_charset_");

  private final @Nullable Charset declared;
  private final FindingCollector findings;

  /** A declared charset of null means UTF-8. */
  ValueDecoder(@Nullable Charset declared, FindingCollector findings) {
    this.declared = UTF_8.equals(declared) ? null : declared;
    this.findings = findings;
  }

  /** The decoder for a request, which may declare its charset anywhere among its pairs. */
  static ValueDecoder of(
      List<KeyValue> raw, @Nullable Charset transport, FindingCollector findings) {
    for (KeyValue pair : raw) {
      if (!DECLARING.contains(pair.key()) || pair.value().isEmpty()) continue;
      if (pair.value().endsWith("UTF-8")) return new ValueDecoder(null, findings);
      String value = unwrap(unwrap(pair.value())).strip();
      String name = value.substring(value.lastIndexOf(':') + 1);
      Charset charset = Charsets.named(name);
      if (charset != null && extendsAscii(charset)) return new ValueDecoder(charset, findings);
      findings.note(pair.key(), FindingCode.UNKNOWN_CHARSET, name);
    }
    return new ValueDecoder(
        transport != null && extendsAscii(transport) ? transport : null, findings);
  }

  private static boolean extendsAscii(Charset charset) {
    return new String("a=1".getBytes(US_ASCII), charset).equals("a=1");
  }

  /** Takes one layer of encoding off a query inside a query; its charset is not known yet. */
  static String unwrap(String raw) {
    StringBuilder out = new StringBuilder(raw.length());
    for (int i = 0; i < raw.length(); i++) {
      int escaped = PercentEncoding.escapeAt(raw, i);
      if (escaped >= 0 && escaped < 0x80) {
        out.append((char) escaped);
        i += 2;
      } else {
        out.append(raw.charAt(i) == '+' ? ' ' : raw.charAt(i));
      }
    }
    return out.toString();
  }

  /** The bytes of a document inside a query. */
  static byte[] bytes(String raw) {
    return PercentEncoding.bytes(raw.replace('+', ' '));
  }

  String decode(String key, String raw) {
    if (raw.indexOf('%') < 0) return raw.replace('+', ' ');
    StringBuilder out = new StringBuilder();
    byte[] bytes = new byte[raw.length()];
    int count = 0;
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      int escaped = PercentEncoding.escapeAt(raw, i);
      if (escaped >= 0) {
        bytes[count++] = (byte) escaped;
        i += 2;
      } else if (c >= 0x80 || isScriptEscape(raw, i)) {
        out.append(text(key, bytes, count))
            .append(c == '%' ? (char) HexFormat.fromHexDigits(raw, i + 2, i + 6) : c);
        count = 0;
        if (c == '%') i += 5;
      } else {
        if (c == '%') findings.note(OpenUrlKeys.bare(key), FindingCode.BARE_PERCENT);
        bytes[count++] = (byte) (c == '+' ? ' ' : c);
      }
    }
    String rest = text(key, bytes, count);
    return out.isEmpty() ? rest : out.append(rest).toString();
  }

  /** JavaScript's {@code escape()} writes {@code %u6559}. */
  private static boolean isScriptEscape(String raw, int at) {
    return raw.startsWith("%u", at)
        && at + 6 <= raw.length()
        && raw.substring(at + 2, at + 6).chars().allMatch(HexFormat::isHexDigit);
  }

  private String text(String key, byte[] buffer, int count) {
    String utf8 = new String(buffer, 0, count, UTF_8);
    if (Text.isAscii(utf8)) return utf8;
    byte[] bytes = Arrays.copyOf(buffer, count);
    boolean validUtf8 = Charsets.strictly(bytes, UTF_8) != null;
    if (declared == null && validUtf8) return utf8;
    if (declared != null && !(validUtf8 && contradicts(declared, utf8))) {
      String text = Charsets.strictly(bytes, declared);
      if (text != null) return text;
    }
    findings.note(
        OpenUrlKeys.bare(key), FindingCode.WRONG_CHARSET, validUtf8 ? "UTF-8" : "Windows-1252");
    return Charsets.utf8OrWindows1252(bytes);
  }

  /**
   * Whether valid UTF-8 disproves the declared charset. Western text is never valid UTF-8 by
   * chance, but a short Big5 or GBK word can be.
   */
  private static boolean contradicts(Charset declared, String utf8) {
    return declared.equals(Charsets.WINDOWS_1252)
        || utf8.codePoints().filter(Character::isIdeographic).count() >= 2;
  }
}
