package org.waypost.config;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;
import org.waypost.yaml.YamlNode;

/** The library's logo. It is a file beside the settings, so that no page loads from elsewhere. */
public record Logo(String contentType, ByteBuffer content) {
  private static final int MOST_BYTES = 1 << 20;
  private static final Map<String, String> TYPES =
      Map.of(
          "png",
          "image/png",
          "jpg",
          "image/jpeg",
          "jpeg",
          "image/jpeg",
          "gif",
          "image/gif",
          "webp",
          "image/webp",
          "svg",
          "image/svg+xml");

  static Logo read(YamlNode node, Path folder) {
    String name = node.text();
    String type = typeOf(name);
    if (type == null || !name.matches("[^/\\\\:\\p{Cntrl}]+")) {
      throw node.wrong("the name of a PNG, JPEG, GIF, WebP or SVG file beside waypost.yaml");
    }
    try (InputStream in = Files.newInputStream(folder.resolve(name))) {
      byte[] content = in.readNBytes(MOST_BYTES + 1);
      if (content.length > MOST_BYTES) {
        throw node.error("the logo is larger than 1 MB; use a smaller one");
      }
      return new Logo(type, ByteBuffer.wrap(content));
    } catch (IOException e) {
      throw node.error("the logo '" + name + "' cannot be read; put it beside waypost.yaml");
    }
  }

  static @Nullable String typeOf(String fileName) {
    return TYPES.get(Text.lower(fileName.substring(fileName.lastIndexOf('.') + 1)));
  }
}
