package org.waypost.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.waypost.openurl.QueryParameters;
import org.waypost.policy.AddressRanges;
import org.waypost.text.Text;

/** One HTTP request and its response. */
public final class Exchange {
  private static final int LONGEST_BODY = 1024 * 1024;
  private static final int USUAL_BUFFER = 16 * 1024;

  private final HttpServletRequest request;
  private final HttpServletResponse response;
  private final AddressRanges trustedProxies;
  private final boolean https;
  private byte @Nullable [] body;
  private @Nullable RawQuery query;

  /** With {@code https}, the site is known to be served over TLS, whatever the request says. */
  public Exchange(
      HttpServletRequest request,
      HttpServletResponse response,
      AddressRanges trustedProxies,
      boolean https) {
    this.request = request;
    this.response = response;
    this.trustedProxies = trustedProxies;
    this.https = https;
  }

  public HttpServletRequest request() {
    return request;
  }

  public HttpServletResponse response() {
    return response;
  }

  public boolean isPost() {
    return request.getMethod().equals("POST");
  }

  public boolean isMultipart() {
    return Text.startsWithIgnoreCase(header("Content-Type"), "multipart/");
  }

  public byte[] body() throws IOException, Refusal {
    if (request.getContentLengthLong() > LONGEST_BODY) {
      throw new Refusal(ErrorCode.BODY_TOO_LONG);
    }
    if (body == null) {
      body = request.getInputStream().readNBytes(LONGEST_BODY + 1);
    }
    if (body.length > LONGEST_BODY) {
      throw new Refusal(ErrorCode.BODY_TOO_LONG);
    }
    return body;
  }

  public RawQuery query() throws IOException, Refusal {
    if (query == null) {
      query = RawQuery.of(this);
    }
    return query;
  }

  public QueryParameters parameters() throws IOException, Refusal {
    return QueryParameters.of(query().text());
  }

  public String header(String name) {
    return requireNonNullElse(request.getHeader(name), "");
  }

  /** The cookie's value, or the empty string. */
  public String cookie(String name) {
    if (request.getHeader("Cookie") == null) {
      return "";
    }
    Cookie[] cookies = request.getCookies();
    for (int i = 0; cookies != null && i < cookies.length; i++) {
      if (cookies[i].getName().equals(name)) {
        return cookies[i].getValue();
      }
    }
    return "";
  }

  public void setCookie(String name, String value, Duration life) {
    // The path is "/" and not the site's prefix, since a former resolver's addresses may lie
    // outside it.
    setCookie(name, value, (int) life.toSeconds(), "/");
  }

  /** With a negative number of seconds, it lasts until the browser is closed. */
  public void setCookie(String name, String value, int seconds, String path) {
    Cookie cookie = new Cookie(name, value);
    cookie.setMaxAge(seconds);
    cookie.setPath(path);
    cookie.setHttpOnly(true);
    cookie.setSecure(https || header("X-Forwarded-Proto").startsWith("https"));
    cookie.setAttribute("SameSite", "Lax");
    response.addCookie(cookie);
  }

  /** The client's IP address, as far as trusted proxies tell it. */
  public String address() {
    return ReaderAddress.of(request, trustedProxies);
  }

  /** The query of the request's address as it was sent, or the empty string. */
  public String queryString() {
    return requireNonNullElse(request.getQueryString(), "");
  }

  public void html(int status, ByteBuffer html) throws IOException {
    send(status, "text/html;charset=utf-8", html);
  }

  public void json(int status, String json) throws IOException {
    text(status, "application/json", json);
  }

  public void text(int status, String contentType, String text) throws IOException {
    send(status, contentType, ByteBuffer.wrap(text.getBytes(UTF_8)));
  }

  public void send(int status, String contentType, ByteBuffer content) throws IOException {
    response.setStatus(status);
    response.setContentType(contentType);
    // Jetty sends what fits its buffer after the servlet returns, with no thread left waiting on a
    // slow reader. Stating the length here would make this write the last, and a blocking one.
    response.setBufferSize(Math.max(USUAL_BUFFER, content.remaining() + 1));
    response.getOutputStream().write(content.array(), content.arrayOffset(), content.remaining());
  }

  public void redirect(int status, String location) {
    response.setStatus(status);
    response.setHeader("Location", location);
  }
}
