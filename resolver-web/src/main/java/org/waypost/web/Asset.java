package org.waypost.web;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** A file from the jar, such as the style sheet. */
final class Asset implements Route {
  private final String contentType;
  private final byte[] content;

  Asset(String name, String contentType) {
    this.contentType = contentType;
    try (InputStream in = requireNonNull(Asset.class.getResourceAsStream(name), name)) {
      content = in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void answer(Exchange exchange) throws IOException {
    exchange.response().setHeader("Cache-Control", "max-age=3600");
    exchange.send(200, contentType, ByteBuffer.wrap(content));
  }
}
