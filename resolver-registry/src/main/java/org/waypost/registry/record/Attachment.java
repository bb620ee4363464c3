package org.waypost.registry.record;

import static java.util.Objects.requireNonNullElse;

import java.net.URLConnection;
import java.util.Map;
import org.waypost.text.Text;

/** A file that is stored with a record, such as its full text. */
public record Attachment(String name, String sha256, long size) {
  private static final Map<String, String> TYPES =
      Map.of(
          "epub",
          "application/epub+zip",
          "djvu",
          "image/vnd.djvu",
          "jp2",
          "image/jp2",
          "webp",
          "image/webp",
          "csv",
          "text/csv");

  public String extension() {
    return name.contains(".") ? Text.lower(name.substring(name.lastIndexOf('.') + 1)) : "";
  }

  public String mediaType() {
    return TYPES.getOrDefault(
        extension(),
        requireNonNullElse(
            URLConnection.guessContentTypeFromName("file." + extension()),
            "application/octet-stream"));
  }
}
