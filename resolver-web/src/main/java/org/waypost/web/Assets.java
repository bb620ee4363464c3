package org.waypost.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.waypost.config.Logo;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;
import org.waypost.web.http.Route;
import org.waypost.web.page.Resources;

/** The style sheet, the images and the other small files. */
final class Assets {
  private static final String STYLES = Resources.text(Assets.class, "waypost.css");

  private Assets() {}

  static Route file(String name, String contentType) {
    ByteBuffer content = ByteBuffer.wrap(Resources.bytes(Assets.class, name));
    return (exchange, context) -> send(exchange, contentType, content);
  }

  static void styles(Exchange exchange, RequestContext context) throws IOException {
    String colour = context.settings().library().colour();
    String own =
        colour == null
            ? ""
            : ":root { --brand: #%s; --on-brand: %s; }\n"
                .formatted(colour, isLight(colour) ? "#000" : "#fff");
    send(exchange, "text/css;charset=utf-8", ByteBuffer.wrap((STYLES + own).getBytes(UTF_8)));
  }

  /** By WCAG's luminance. Above this line black has the contrast of 4.5, and below it white has. */
  private static boolean isLight(String colour) {
    double[] weights = {0.2126, 0.7152, 0.0722};
    double luminance = 0;
    for (int i = 0; i < weights.length; i++) {
      double part = HexFormat.fromHexDigits(colour, 2 * i, 2 * i + 2) / 255.0;
      luminance +=
          weights[i] * (part <= 0.04045 ? part / 12.92 : Math.pow((part + 0.055) / 1.055, 2.4));
    }
    return luminance > 0.179;
  }

  static void logo(Exchange exchange, RequestContext context) throws IOException, Refusal {
    Logo logo = context.settings().library().logo();
    if (logo == null) throw new Refusal(ErrorCode.NOT_FOUND);
    // An SVG needs its own styles, and must never run a script.
    exchange
        .response()
        .setHeader(
            "Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'; sandbox");
    send(exchange, logo.contentType(), logo.content());
  }

  static void robots(Exchange exchange, RequestContext context) throws IOException {
    String root = context.page().root();
    // Records are there to be found, by Google Scholar among others.
    List<String> open =
        context.page().hasRegistry()
            ? List.of("/scholar/", "/id/", "/journals", "/oai", "/assets/")
            : List.of("/scholar/");
    exchange.text(
        200,
        "text/plain;charset=utf-8",
        open.stream()
            .map(path -> "Allow: " + root + path + "\n")
            .collect(Collectors.joining("", "User-agent: *\n", "Disallow: " + root + "/\n")));
  }

  /** Checked on each use, so that a new colour or release shows at once. */
  private static void send(Exchange exchange, String contentType, ByteBuffer content)
      throws IOException {
    String tag = "\"" + Integer.toHexString(content.hashCode()) + "\"";
    exchange.response().setHeader("Cache-Control", "max-age=5, stale-while-revalidate=86400");
    exchange.response().setHeader("ETag", tag);
    if (exchange.header("If-None-Match").contains(tag)) {
      exchange.response().setStatus(304);
    } else {
      exchange.send(200, contentType, content);
    }
  }
}
