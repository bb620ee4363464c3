package org.waypost.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Charsets;
import org.waypost.text.LegacyCharsets;
import org.waypost.text.Text;

/** Opens a long XML document as text, in the encoding that its bytes turn out to have. */
public final class XmlEncoding {
  private static final int SAMPLE = 128 * 1024;

  private XmlEncoding() {}

  /** Detects the encoding. Valid UTF-8 overrules the declaration, which is often wrong. */
  public static Charset charsetOf(InputStream in, @Nullable Charset transport) throws IOException {
    byte[] block = in.readNBytes(SAMPLE);
    Charset marked = Charsets.marked(block);
    if (marked != null) return marked;
    Charset declared = XmlParser.declared(block);
    while (block.length > 0 && Text.isAscii(new String(block, ISO_8859_1))) {
      block = in.readNBytes(SAMPLE);
    }
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    sample.writeBytes(block);
    sample.writeBytes(in.readNBytes(SAMPLE));
    // The sample may end within a character.
    String text = Text.stripEnd(sample.toString(UTF_8), "\uFFFD");
    if (text.indexOf('\uFFFD') < 0 || LegacyCharsets.isDamagedUtf8(text)) return UTF_8;
    if (declared != null && !declared.name().startsWith("UTF")) return declared;
    return transport != null && !transport.equals(UTF_8)
        ? transport
        : LegacyCharsets.guess(sample.toByteArray());
  }

  /** The text from its first character that is no byte order mark or white space. */
  public static Reader open(InputStream in, Charset charset) throws IOException {
    BufferedReader text = new BufferedReader(new InputStreamReader(in, charset), 1 << 16);
    int first;
    do {
      text.mark(1);
      first = text.read();
    } while (first == '\uFEFF' || Character.isWhitespace(first));
    text.reset();
    return text;
  }
}
