package org.waypost.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Charsets;

/** Parses XML without ever loading a DTD or expanding an entity. Callers bound its size. */
public final class XmlParser {

  private static final Pattern DECLARED =
      Pattern.compile("^\\s*<\\?xml[^>]*encoding=[\"']([\\w.-]+)");

  private XmlParser() {}

  /** Whether the bytes begin as XML does. */
  public static boolean begins(byte[] bytes) {
    return decode(Arrays.copyOf(bytes, Math.min(bytes.length, 256)), null).startsWith("<");
  }

  /** The root of a document, which may not have a DOCTYPE. */
  public static XmlElement parse(byte[] bytes, @Nullable Charset charset) throws XmlException {
    return parse(decode(bytes, charset), false);
  }

  /** The root of a document whose DOCTYPE, if it has one, is passed over. */
  public static XmlElement parseIgnoringDoctype(byte[] bytes) throws XmlException {
    return parse(decode(bytes, null), true);
  }

  /** Decodes the document. Valid UTF-8 overrules the declaration, which is often wrong. */
  private static String decode(byte[] bytes, @Nullable Charset transport) {
    String start = new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1);
    boolean marked = start.startsWith("þÿ") || start.startsWith("ÿþ");
    String text = marked ? new String(bytes, UTF_16) : Charsets.strictly(bytes, UTF_8);
    if (text == null) {
      Charset charset = declared(bytes);
      if (charset == null || charset.equals(UTF_8)) charset = transport;
      text =
          charset == null || charset.equals(UTF_8)
              ? Charsets.utf8OrWindows1252(bytes)
              : new String(bytes, charset);
    }
    return text.replaceFirst("^(?:\uFEFF|ï»¿)?\\s*", "");
  }

  static @Nullable Charset declared(byte[] bytes) {
    Matcher declared =
        DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
    return declared.find() ? Charsets.named(declared.group(1)) : null;
  }

  private static XmlElement parse(String document, boolean ignoreDoctype) throws XmlException {
    XmlStream stream = XmlStream.open(new StringReader(document), ignoreDoctype);
    stream.nextElement();
    XmlElement root = stream.element();
    // What follows the root must be well formed too.
    stream.nextElement();
    return root;
  }
}
