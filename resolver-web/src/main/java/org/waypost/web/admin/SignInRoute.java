package org.waypost.web.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.generated.precompiled.admin.JteloginGenerated;
import java.io.IOException;
import java.security.MessageDigest;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.waypost.staff.StaffStore;
import org.waypost.staff.account.Accounts;
import org.waypost.staff.account.Sessions;
import org.waypost.text.PercentEncoding;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.RateLimit;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;
import org.waypost.web.page.Templates;

/**
 * Shows the sign-in form at {@code /admin/login}, checks the password, and sets the session cookie.
 */
final class SignInRoute {
  static final String SESSION = "waypost-staff";

  /** The cookie that holds the sign-in form's CSRF token, since there is no session yet. */
  private static final String BROWSER = "waypost-sign-in";

  private static final int UNTIL_CLOSED = -1;

  private final RateLimit byAddress = new RateLimit(30, Duration.ofMinutes(15));

  private final StaffStore staff;

  SignInRoute(StaffStore staff) {
    this.staff = staff;
  }

  /** Ends the session at {@code /admin/logout}. */
  static final class SignOutPage implements StaffPage {
    @Override
    public void show(StaffRequest request) {
      request.goTo("");
    }

    @Override
    public void act(StaffRequest request) {
      new Sessions(request.staff().database())
          .close(request.exchange.cookie(SESSION), request.account());
      setCookie(request.exchange, request.context, SESSION, "", 0);
      request.goTo("/login");
    }
  }

  static void sendToForm(Exchange exchange, RequestContext context, String path) {
    String query = exchange.request().getQueryString();
    String next = path + (query == null || query.length() > 1000 ? "" : "?" + query);
    exchange.redirect(
        303,
        context.page().root()
            + "/admin/login"
            + (path.isEmpty() || exchange.isPost()
                ? ""
                : "?next=" + PercentEncoding.queryValue(next)));
  }

  static void requireToken(SubmittedForm form, String token) throws Refusal {
    if (token.isEmpty()
        || !MessageDigest.isEqual(form.get("token").getBytes(UTF_8), token.getBytes(UTF_8))) {
      throw new Refusal(ErrorCode.FORGED);
    }
  }

  void answer(Exchange exchange, RequestContext context) throws IOException, Refusal {
    if (exchange.isMultipart()) {
      throw new Refusal(ErrorCode.NOT_A_FORM);
    }
    SubmittedForm form = SubmittedForm.of(exchange);
    if (!exchange.isPost()) {
      show(exchange, context, form, 200, null);
      return;
    }
    requireToken(form, exchange.cookie(BROWSER));
    Sessions sessions = new Sessions(staff.database());
    String name = form.get("username");
    switch (byAddress.take(exchange.address())
        ? sessions.check(name, form.verbatim("password", 0))
        : Sessions.Verdict.THROTTLED) {
      case RIGHT -> {
        byAddress.giveBack(exchange.address());
        open(exchange, context, sessions, name);
        String next = form.get("next");
        exchange.redirect(
            303,
            context.page().root()
                + "/admin"
                + (next.matches("/[a-z]+(\\?.*)?") ? PercentEncoding.url(next) : ""));
      }
      case WRONG -> show(exchange, context, form, 403, "login.wrong");
      case THROTTLED -> {
        exchange.response().setHeader("Retry-After", "60");
        show(exchange, context, form, 429, "login.throttled");
      }
    }
  }

  static void open(Exchange exchange, RequestContext context, Sessions sessions, String name) {
    setCookie(exchange, context, SESSION, sessions.open(name), UNTIL_CLOSED);
  }

  private void show(
      Exchange exchange,
      RequestContext context,
      SubmittedForm form,
      int status,
      @Nullable String error)
      throws IOException {
    String given = exchange.cookie(BROWSER);
    String token = given.matches("\\p{XDigit}{64}") ? given : Sessions.newToken();
    setCookie(exchange, context, BROWSER, token, UNTIL_CLOSED);

    boolean nobody = !staff.exists() || new Accounts(staff.database()).all().isEmpty();
    exchange.html(
        status,
        Templates.render(
            out ->
                JteloginGenerated.render(out, null, context.page(), form, token, error, nobody)));
  }

  private static void setCookie(
      Exchange exchange, RequestContext context, String name, String value, int seconds) {
    exchange.setCookie(name, value, seconds, context.page().root() + "/admin");
  }
}
