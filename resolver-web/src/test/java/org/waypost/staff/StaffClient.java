package org.waypost.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.waypost.TestSite;

/** Someone at the staff pages, who keeps cookies and fills in the forms that the pages give. */
final class StaffClient {
  record Reply(int status, String location, String body, Document page) {
    List<String> rows(String table) {
      return page.select(table + " tbody tr").stream()
          .map(row -> String.join("|", row.select("td").eachText()))
          .toList();
    }

    String text(String selector) {
      return page.select(selector).text();
    }

    String said() {
      return text("[role=alert], [role=status]");
    }
  }

  /** A form as a page gave it, with what has been typed into it since. */
  final class Filled {
    private final FormElement form;
    private final Map<String, List<String>> fields = new LinkedHashMap<>();
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    private Filled(FormElement form) {
      this.form = form;
      for (Connection.KeyVal field : form.formData()) {
        fields.computeIfAbsent(field.key(), unused -> new ArrayList<>()).add(field.value());
      }
    }

    Filled set(String name, String... values) {
      assertThat(form.getElementsByAttributeValue("name", name)).as(name).isNotEmpty();
      fields.put(name, List.of(values));
      return this;
    }

    Filled file(String name, byte[] content) {
      files.put(name, content);
      return this;
    }

    Filled file(String name, String content) {
      return file(name, content.getBytes(UTF_8));
    }

    /** Follows the redirects that a form is answered with. */
    Reply send() throws Exception {
      URI action = URI.create(form.hasAttr("action") ? form.absUrl("action") : form.baseUri());
      String path =
          action.getRawPath() + (action.getRawQuery() == null ? "" : "?" + action.getRawQuery());
      Reply reply =
          form.hasAttr("enctype")
              ? post(path, multipart(), "multipart/form-data; boundary=CUT")
              : post(
                  path,
                  fields.entrySet().stream()
                      .flatMap(
                          field ->
                              field.getValue().stream()
                                  .map(
                                      value ->
                                          field.getKey() + "=" + URLEncoder.encode(value, UTF_8)))
                      .collect(Collectors.joining("&")));
      for (int redirects = 0; reply.status == 303; redirects++) {
        if (redirects == 10) {
          throw new AssertionError("The redirects go round at " + reply.location);
        }
        reply =
            get(
                reply.location.startsWith("?")
                    ? action.getRawPath() + reply.location
                    : reply.location);
      }
      return reply;
    }

    private byte[] multipart() {
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      BiConsumer<String, byte[]> part =
          (name, content) -> {
            body.writeBytes(
                ("--CUT\r\nContent-Disposition: form-data; " + name + "\r\n\r\n").getBytes(UTF_8));
            body.writeBytes(content);
            body.writeBytes("\r\n".getBytes(UTF_8));
          };
      fields.forEach(
          (name, values) ->
              values.forEach(value -> part.accept("name=\"" + name + "\"", value.getBytes(UTF_8))));
      files.forEach(
          (name, content) -> part.accept("name=\"file\"; filename=\"" + name + "\"", content));
      body.writeBytes("--CUT--\r\n".getBytes(UTF_8));
      return body.toByteArray();
    }
  }

  final Map<String, String> cookies = new HashMap<>();
  final List<String> cookiesAsSet = new ArrayList<>();
  private final TestSite site;

  StaffClient(TestSite site) {
    this.site = site;
  }

  static StaffClient signedIn(TestSite site, String name) throws Exception {
    StaffClient clerk = new StaffClient(site);
    assertThat(clerk.signIn(name, TestSite.PASSWORD).text("nav")).contains(name);
    return clerk;
  }

  Reply signIn(String name, String password) throws Exception {
    return form("/admin/login", "form.card").set("username", name).set("password", password).send();
  }

  Filled form(String path, String selector) throws Exception {
    return form(get(path), selector);
  }

  Filled form(Reply reply, String selector) {
    return new Filled((FormElement) reply.page.expectFirst(selector));
  }

  String token() throws Exception {
    return get("/admin/password").page.select("[name=token]").val();
  }

  Reply get(String path) throws Exception {
    return reply(site.get(path, "Cookie", cookieHeader()));
  }

  Reply post(String path, String form) throws Exception {
    return post(path, form.getBytes(UTF_8), "application/x-www-form-urlencoded");
  }

  private Reply post(String path, byte[] body, String type) throws Exception {
    return reply(site.post(path, body, "Cookie", cookieHeader(), "Content-Type", type));
  }

  String cookieHeader() {
    return cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; "));
  }

  private Reply reply(HttpResponse<String> response) {
    for (String cookie : response.headers().allValues("Set-Cookie")) {
      String[] parts = cookie.split("[=;]", -1);
      cookies.put(parts[0], parts[1]);
      cookiesAsSet.add(cookie);
    }
    return new Reply(
        response.statusCode(),
        response.headers().firstValue("Location").orElse(""),
        response.body(),
        Jsoup.parse(response.body(), response.uri().toString()));
  }
}
