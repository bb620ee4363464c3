package org.waypost.web.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.eclipse.jetty.http.ByteRange;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.waypost.registry.Registry;
import org.waypost.registry.record.Attachment;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;

/**
 * Streams a record's file. Only types that cannot run scripts as this site are shown inline; the
 * rest are downloaded.
 */
record FileRoute(Registry registry) {
  private static final Logger LOG = LoggerFactory.getLogger(FileRoute.class);
  private static final Pattern HARMLESS =
      Pattern.compile("application/pdf|image/(jpeg|png|gif|webp)|(audio|video)/[\\w.-]+");

  void send(Exchange exchange, Attachment file) throws IOException, Refusal {
    Path path = registry.store().files().path(file);
    if (!Files.isRegularFile(path) || Files.size(path) != file.size()) {
      LOG.error("{} is missing or changed; run 'waypost verify'", path);
      throw new Refusal(ErrorCode.FILE_LOST);
    }
    HttpServletResponse response = exchange.response();
    String tag = '"' + file.sha256() + '"';
    response.setHeader("ETag", tag);
    response.setHeader("Accept-Ranges", "bytes");
    if (exchange.header("If-None-Match").contains(tag)) {
      response.setStatus(304);
      return;
    }
    String asked = exchange.header("Range");
    boolean ranged =
        asked.matches("bytes= ?([0-9]{1,18}-[0-9]{0,18}|-[0-9]{1,18})")
            && List.of("", tag).contains(exchange.header("If-Range"));
    List<ByteRange> ranges =
        ranged
            ? ByteRange.parse(List.of(asked), file.size())
            : List.of(new ByteRange(0, file.size() - 1));
    if (ranges.isEmpty()) {
      response.setHeader("Content-Range", ByteRange.toNonSatisfiableHeaderValue(file.size()));
      response.setStatus(416);
      return;
    }
    ByteRange range = ranges.get(0);
    if (ranged) response.setHeader("Content-Range", range.toHeaderValue(file.size()));
    response.setStatus(ranged ? 206 : 200);
    describe(response, file);
    response.setContentLengthLong(range.getLength());
    if (exchange.request().getMethod().equals("HEAD")) return;
    try (InputStream in = Files.newInputStream(path)) {
      in.skipNBytes(range.first());
      IOUtils.copyLarge(in, response.getOutputStream(), 0, range.getLength(), new byte[1 << 16]);
    }
  }

  private static void describe(HttpServletResponse response, Attachment file) {
    boolean harmless = HARMLESS.matcher(file.mediaType()).matches();
    response.setContentType(harmless ? file.mediaType() : "application/octet-stream");
    response.setHeader(
        "Content-Disposition",
        "%s; filename=\"%s\"; filename*=UTF-8''%s"
            .formatted(
                harmless ? "inline" : "attachment",
                file.name().replaceAll("[^\\w.-]", "_"),
                URLEncoder.encode(file.name(), UTF_8).replace("+", "%20").replace("*", "%2A")));
    // Inline files get no sandbox, since a browser's PDF viewer does not start in one.
    response.setHeader(
        "Content-Security-Policy", harmless ? "script-src 'none'" : "default-src 'none'; sandbox");
  }
}
