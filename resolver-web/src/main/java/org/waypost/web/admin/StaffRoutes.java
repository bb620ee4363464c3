package org.waypost.web.admin;

import java.io.IOException;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.waypost.registry.record.PersistentIds;
import org.waypost.staff.account.Account;
import org.waypost.staff.account.Sessions;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.Route;

/**
 * Every staff page, and the one gate before them: who is signed in, may see it, and sent the form.
 */
public final class StaffRoutes {
  public static final long LARGEST_UPLOAD = 1L << 30;

  private static final Map<String, StaffPage> FOR_ADMINS =
      Map.of(
          "", new StatusPage(),
          "/debugger", new LinkDebuggerPage(),
          "/holdings", new HoldingsPage(),
          "/problems", new ProblemsPage(),
          "/reports", new ReportsPage(),
          "/accounts", new AccountsPage(),
          "/audit", new AuditPage());

  private static final Map<String, StaffPage> FOR_REGISTRANTS =
      Map.of(
          "/records", new RecordsPage(),
          "/record", new RecordEditorPage(),
          "/history", new HistoryPage(),
          "/journals", new JournalsPage(),
          "/categories", new CategoriesPage(),
          "/formats", new FormatsPage(),
          "/import", new ImportPage(),
          "/export", new ExportPage());

  private static final StaffPage PASSWORD = new PasswordPage();

  private final SignInRoute signIn = new SignInRoute();

  static boolean isForAdmins(String path) {
    return FOR_ADMINS.containsKey(path);
  }

  public void forEach(BiConsumer<String, Route> add) {
    BiConsumer<String, Route> unshared =
        (path, route) ->
            add.accept(
                "/admin" + path,
                exchange -> {
                  exchange.response().setHeader("Cache-Control", "no-store");
                  exchange.response().setHeader("Referrer-Policy", "same-origin");
                  exchange
                      .response()
                      .addHeader(
                          "Content-Security-Policy", "frame-ancestors 'none'; form-action 'self'");
                  if (exchange.isPost() && !isFromHere(exchange)) {
                    throw new Refusal(ErrorCode.FORGED);
                  }
                  route.answer(exchange);
                });
    unshared.accept("/login", signIn::answer);
    Stream.of(
            FOR_ADMINS,
            FOR_REGISTRANTS,
            Map.of("/password", PASSWORD, "/logout", new SignInRoute.Out()))
        .forEach(
            pages ->
                pages.forEach(
                    (path, page) ->
                        unshared.accept(path, exchange -> answer(exchange, path, page))));
  }

  private static void answer(Exchange exchange, String path, StaffPage page)
      throws IOException, Refusal {
    String token = exchange.cookie(SignInRoute.SESSION);
    Account account =
        token.isEmpty() ? null : new Sessions(exchange.app().staff().database()).account(token);
    if (account == null) {
      SignInRoute.sendToForm(exchange, path);
      return;
    }
    if (path.isEmpty() && !account.isAdmin() && !exchange.isPost()) {
      exchange.redirect(303, exchange.page().root() + "/admin/records");
      return;
    }
    if (isForAdmins(path) && !account.isAdmin()) {
      throw new Refusal(ErrorCode.NOT_YOURS);
    }
    SubmittedForm form = SubmittedForm.of(exchange);
    StaffRequest request =
        new StaffRequest(exchange, path, account, Sessions.formToken(token), form);
    if (exchange.isPost()) {
      SignInRoute.requireToken(form, request.formToken());
    }
    if (FOR_REGISTRANTS.containsKey(path) && !hasRegistrant(request)) {
      return;
    }
    try {
      if (exchange.isPost()) {
        page.act(request);
      } else {
        page.show(request);
      }
    } catch (FormError formError) {
      request.failed(formError);
      page.show(request);
    }
  }

  /** An administrator who has not said whose records are meant is asked. */
  private static boolean hasRegistrant(StaffRequest request) throws IOException, Refusal {
    String named = request.form().get("registrant");
    if (!named.isEmpty() && !request.account().manages(named)) {
      throw new Refusal(ErrorCode.NOT_YOURS);
    }
    if (PersistentIds.isRegistrant(request.registrant())) {
      return true;
    }
    new RegistrantView(request).askWho();
    return false;
  }

  /** A second guard beside the form's token. A reverse proxy may not pass the Host header on. */
  private static boolean isFromHere(Exchange exchange) {
    String fetched = exchange.header("Sec-Fetch-Site");
    if (!fetched.isEmpty()) {
      return fetched.equals("same-origin") || fetched.equals("none");
    }
    String origin = exchange.header("Origin");
    return origin.isEmpty()
        || origin.endsWith("//" + exchange.header("Host"))
        || (exchange.page().site() + "/").startsWith(origin + "/");
  }
}
