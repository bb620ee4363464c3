package org.waypost.web.admin;

import static java.util.stream.Collectors.joining;

import gg.jte.html.HtmlTemplateOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.app.Application;
import org.waypost.staff.AuditLog;
import org.waypost.staff.StaffStore;
import org.waypost.staff.account.Account;
import org.waypost.text.PercentEncoding;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.RequestContext;
import org.waypost.web.page.PageContext;
import org.waypost.web.page.Templates;

/**
 * A request from a signed-in member of staff, with its form and helpers for answering. Templates
 * use the public methods.
 */
public final class StaffRequest {
  final Exchange exchange;
  final RequestContext context;
  final Application app;
  private final String path;
  private final Account account;
  private final String formToken;
  private final SubmittedForm form;
  private @Nullable FormError formError;

  StaffRequest(
      Exchange exchange,
      RequestContext context,
      Application app,
      String path,
      Account account,
      String formToken,
      SubmittedForm form) {
    this.exchange = exchange;
    this.context = context;
    this.app = app;
    this.path = path;
    this.account = account;
    this.formToken = formToken;
    this.form = form;
  }

  public PageContext page() {
    return context.page();
  }

  public String path() {
    return path;
  }

  public Account account() {
    return account;
  }

  public String formToken() {
    return formToken;
  }

  public SubmittedForm form() {
    return form;
  }

  /** The submitted value of that name, or {@code otherwise} if none was sent. */
  public String value(String name, String otherwise) {
    return form.has(name) ? form.get(name) : otherwise;
  }

  public String say(String key, Object... values) {
    return page().say(key, values);
  }

  /** Whose records are being worked on; empty until an administrator has chosen. */
  public String registrant() {
    return account.isAdmin() ? form.get("registrant") : account.registrant();
  }

  /**
   * The address of a staff page. Parameters alternate between name and value, and the chosen
   * registrant is kept.
   */
  public String link(String to, Object... parameters) {
    Map<String, String> all = new LinkedHashMap<>();
    if (account.isAdmin() && !StaffRoutes.isForAdmins(to)) {
      all.put("registrant", registrant());
    }
    for (int i = 0; i < parameters.length; i += 2) {
      all.put(parameters[i].toString(), parameters[i + 1].toString());
    }
    String query =
        all.entrySet().stream()
            .filter(each -> !each.getValue().isEmpty())
            .map(each -> each.getKey() + "=" + PercentEncoding.queryValue(each.getValue()))
            .collect(joining("&"));
    return page().root() + "/admin" + to + (query.isEmpty() ? "" : "?" + query);
  }

  /**
   * Options for a list. Each label is the message whose key is the prefix followed by the value.
   */
  public List<SelectOption> choices(String prefix, String... values) {
    return Stream.of(values)
        .map(value -> new SelectOption(value, say(prefix + (value.isEmpty() ? "any" : value))))
        .toList();
  }

  public @Nullable String error() {
    return formError == null ? null : page().say(formError.reason);
  }

  /**
   * The confirmation to show after a redirect. The address carries only a message key and a number,
   * so a link cannot inject text.
   */
  public @Nullable String done() {
    String key = "done." + form.get("done");
    return exchange.isPost() || !page().words().keys().contains(key)
        ? null
        : say(key, form.number("n", 0));
  }

  void failed(FormError cause) {
    formError = cause;
  }

  void send(Consumer<HtmlTemplateOutput> template) throws IOException {
    exchange.html(formError == null ? 200 : formError.status, Templates.render(template));
  }

  void goTo(String to, Object... parameters) {
    exchange.redirect(303, link(to, parameters));
  }

  void download(String name) {
    exchange.response().setHeader("Content-Disposition", "attachment; filename=\"" + name + "\"");
  }

  StaffStore staff() {
    return app.staff();
  }

  void audit(AuditLog.Action action, String detail) {
    staff().audit().add(account.name(), action, detail);
  }
}
