package org.waypost.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collections;
import org.waypost.config.KnowledgeBase;
import org.waypost.config.Library;
import org.waypost.config.Settings;
import org.waypost.page.Page;
import org.waypost.text.Text;
import org.waypost.text.Wording;

/** One request and its response, with the one version of the knowledge base that answers it. */
record Exchange(HttpServletRequest request, HttpServletResponse response, KnowledgeBase base) {

  Wording words() {
    return Wording.ENGLISH;
  }

  Page page() {
    Library library = base.settings().library();
    return new Page(words(), library, library.rootPath());
  }

  String header(String name) {
    return requireNonNullElse(request.getHeader(name), "");
  }

  /** The reader's address. Anyone can send X-Forwarded-For, so only trusted hops are followed. */
  String address() {
    Settings settings = base.settings();
    String address = bare(request.getRemoteAddr());
    if (!settings.trustedProxies().contains(address)) return address;
    String[] hops =
        String.join(",", Collections.list(request.getHeaders("X-Forwarded-For"))).split(",", -1);
    for (int i = hops.length - 1; i >= 0 && !hops[i].isBlank(); i--) {
      address = bare(hops[i].strip());
      if (!settings.trustedProxies().contains(address)) break;
    }
    return address;
  }

  /** Without the brackets and the port that some proxies add. */
  private static String bare(String address) {
    if (address.startsWith("[")) return Text.before(address.substring(1), ']');
    return address.indexOf(':') == address.lastIndexOf(':') ? Text.before(address, ':') : address;
  }

  void html(int status, ByteBuffer page) throws IOException {
    send(status, "text/html;charset=utf-8", page);
  }

  void json(int status, String json) throws IOException {
    send(status, "application/json", ByteBuffer.wrap(json.getBytes(UTF_8)));
  }

  void send(int status, String contentType, ByteBuffer body) throws IOException {
    response.setStatus(status);
    response.setContentType(contentType);
    response.setContentLength(body.remaining());
    response.getOutputStream().write(body.array(), body.arrayOffset(), body.remaining());
  }

  void redirect(int status, String location) {
    response.setStatus(status);
    response.setHeader("Location", location);
  }
}
