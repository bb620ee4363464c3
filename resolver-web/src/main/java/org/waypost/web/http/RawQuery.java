package org.waypost.web.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import org.eclipse.jetty.http.MimeTypes;
import org.jspecify.annotations.Nullable;
import org.waypost.config.KnowledgeBase;
import org.waypost.openurl.OpenUrl;
import org.waypost.openurl.OpenUrlException;
import org.waypost.text.Charsets;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.xml.XmlParser;

/**
 * The query and the body of a request, still encoded. The servlet's own parameters would throw on a
 * stray percent sign or a legacy charset, and would hide {@code &&}.
 *
 * @param charset what the body declares, if anything
 */
public record RawQuery(String text, @Nullable Charset charset) {
  public static final int LONGEST_QUERY = 64 * 1024;

  static RawQuery of(Exchange exchange) throws IOException, Refusal {
    String query = LanguageChoice.without(exchange.queryString());
    if (query.length() > LONGEST_QUERY) {
      throw new Refusal(ErrorCode.QUERY_TOO_LONG);
    }
    if (!exchange.isPost()) {
      return new RawQuery(query, null);
    }
    String type = exchange.header("Content-Type");
    if (exchange.isMultipart() || Text.startsWithIgnoreCase(type, "application/json")) {
      throw new Refusal(ErrorCode.NOT_A_FORM);
    }
    byte[] bytes = exchange.body();
    // An XML body is a ContextObject by value.
    String body =
        XmlParser.begins(bytes)
            ? "url_ctx_val=" + URLEncoder.encode(new String(bytes, ISO_8859_1), ISO_8859_1)
            : PercentEncoding.escapeHighBytes(bytes).strip();

    return new RawQuery(
        query.isEmpty() || body.isEmpty() ? query + body : query + "&" + body, charset(exchange));
  }

  public static @Nullable Charset charset(Exchange exchange) {
    String name = MimeTypes.getCharsetFromContentType(exchange.header("Content-Type"));
    return name == null ? null : Charsets.named(name);
  }

  public OpenUrl read(KnowledgeBase base) throws OpenUrlException {
    return base.reader().read(text, charset);
  }
}
