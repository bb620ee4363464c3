package org.waypost.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.app.Application;
import org.waypost.config.KnowledgeBase;
import org.waypost.openurl.OpenUrl;
import org.waypost.openurl.QueryParameters;
import org.waypost.policy.Requester;
import org.waypost.registry.Registry;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.resolve.Resolution;
import org.waypost.staff.usage.Channel;
import org.waypost.staff.usage.Crawlers;
import org.waypost.staff.usage.RequestOutcome;
import org.waypost.text.Text;
import org.waypost.text.Wording;
import org.waypost.web.page.PageContext;

/** One request and its response, with the one version of the knowledge base that answers it. */
public final class Exchange {
  private static final int LONGEST_BODY = 1024 * 1024;
  private static final int USUAL_BUFFER = 16 * 1024;

  private final HttpServletRequest request;
  private final HttpServletResponse response;
  private final Application app;
  private final KnowledgeBase base;
  private @Nullable PageContext page;
  private byte @Nullable [] body;
  private @Nullable RawQuery query;
  private String outcome = "-";

  public Exchange(HttpServletRequest request, HttpServletResponse response, Application app) {
    this.request = request;
    this.response = response;
    this.app = app;
    this.base = app.knowledge().get();
  }

  public HttpServletRequest request() {
    return request;
  }

  public HttpServletResponse response() {
    return response;
  }

  public Application app() {
    return app;
  }

  public KnowledgeBase base() {
    return base;
  }

  public Registry registry() {
    return app.registry();
  }

  /** Refuses as for an unknown page, where the library does not use the registry. */
  public Registry shownRegistry() throws Refusal {
    if (!registry().isShown(base.settings())) {
      throw new Refusal(ErrorCode.NOT_FOUND);
    }
    return registry();
  }

  public RecordAddresses naming() {
    return RecordAddresses.of(base.settings(), "http://" + header("Host"));
  }

  /** The answers for this reader. A catalogue that asks for one passes on an address. */
  public List<Resolution> resolve(OpenUrl asked, String address, boolean returning) {
    return base.resolver()
        .resolve(
            asked, new Requester(address, asked.option("sfx.institute"), returning, page().site()));
  }

  public List<Resolution> resolve(OpenUrl asked) {
    return resolve(asked, address(), false);
  }

  /** Puts the answers into the metrics, the log and the statistics, and returns them. */
  public List<Resolution> count(List<Resolution> answers, Channel channel) {
    boolean counted = isCounted();
    for (Resolution answer : answers) {
      RequestOutcome result = RequestOutcome.of(answer);
      outcome = result.key();
      app.metrics().resolved(result);
      if (counted) {
        app.statistics().answered(answer, result, channel);
      }
    }
    return answers;
  }

  /** Whether a reader is behind the request, and not a crawler or a browser that fetches ahead. */
  public boolean isCounted() {
    return base.settings().statistics().enabled()
        && !request.getMethod().equals("HEAD")
        && !header("Sec-Purpose").contains("prefetch")
        && !Crawlers.includes(header("User-Agent"));
  }

  public String outcome() {
    return outcome;
  }

  public PageContext page() {
    if (page == null) {
      page =
          PageContext.of(
              LanguageChoice.of(this),
              base.setup(),
              header("Host"),
              registry().isShown(base.settings()));
    }
    return page;
  }

  public Wording words() {
    return page().words();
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
    // Not the prefix, since the addresses of a former resolver may lie outside it.
    setCookie(name, value, (int) life.toSeconds(), "/");
  }

  /** With a negative number of seconds, it lasts until the browser is closed. */
  public void setCookie(String name, String value, int seconds, String path) {
    Cookie cookie = new Cookie(name, value);
    cookie.setMaxAge(seconds);
    cookie.setPath(path);
    cookie.setHttpOnly(true);
    cookie.setSecure(
        requireNonNullElse(base.settings().library().baseUrl(), "").startsWith("https:")
            || header("X-Forwarded-Proto").startsWith("https"));
    cookie.setAttribute("SameSite", "Lax");
    response.addCookie(cookie);
  }

  /**
   * Whether a redirect to this address stays on the site. Browsers take a backslash for a slash.
   */
  public boolean isOurs(String address) {
    return address.matches("/(?![/\\\\])[^\\\\]*")
        || (address + "/").startsWith(page().site() + "/");
  }

  public String address() {
    return ReaderAddress.of(request, base.settings().trustedProxies());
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
