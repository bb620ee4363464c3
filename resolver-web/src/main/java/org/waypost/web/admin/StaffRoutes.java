package org.waypost.web.admin;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waypost.app.Application;
import org.waypost.registry.record.PersistentIds;
import org.waypost.staff.account.Account;
import org.waypost.staff.account.Sessions;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;
import org.waypost.web.http.Route;

/**
 * Routes requests to the staff pages, after checking the session, the account's role and the form's
 * CSRF token.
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

  private static final Map<String, StaffPage> FOR_ALL =
      Map.of("/password", new PasswordPage(), "/logout", new SignInRoute.SignOutPage());
  private static final Map<String, StaffPage> PAGES =
      Stream.of(FOR_ADMINS, FOR_REGISTRANTS, FOR_ALL)
          .flatMap(pages -> pages.entrySet().stream())
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

  private final Application app;
  private final SignInRoute signIn;

  public StaffRoutes(Application app) {
    this.app = app;
    signIn = new SignInRoute(app.staff());
  }

  /** The paths of the pages that need a sign-in. */
  public static List<String> paths() {
    return PAGES.keySet().stream().map(path -> "/admin" + path).sorted().toList();
  }

  static boolean isForAdmins(String path) {
    return FOR_ADMINS.containsKey(path);
  }

  public void forEach(BiConsumer<String, Route> add) {
    BiConsumer<String, Route> guarded =
        (path, route) ->
            add.accept(
                "/admin" + path,
                (exchange, context) -> {
                  exchange.response().setHeader("Cache-Control", "no-store");
                  exchange.response().setHeader("Referrer-Policy", "same-origin");
                  exchange
                      .response()
                      .addHeader(
                          "Content-Security-Policy", "frame-ancestors 'none'; form-action 'self'");
                  if (exchange.isPost() && !isFromHere(exchange, context)) {
                    throw new Refusal(ErrorCode.FORGED);
                  }
                  route.answer(exchange, context);
                });
    guarded.accept("/login", signIn::answer);
    PAGES.forEach(
        (path, page) ->
            guarded.accept(path, (exchange, context) -> answer(exchange, context, path, page)));
  }

  private void answer(Exchange exchange, RequestContext context, String path, StaffPage page)
      throws IOException, Refusal {
    String token = exchange.cookie(SignInRoute.SESSION);
    Account account = token.isEmpty() ? null : new Sessions(app.staff().database()).account(token);
    if (account == null) {
      SignInRoute.sendToForm(exchange, context, path);
      return;
    }
    if (path.isEmpty() && !account.isAdmin() && !exchange.isPost()) {
      exchange.redirect(303, context.page().root() + "/admin/records");
      return;
    }
    if (isForAdmins(path) && !account.isAdmin()) {
      throw new Refusal(ErrorCode.NOT_YOURS);
    }
    SubmittedForm form = SubmittedForm.of(exchange);
    StaffRequest request =
        new StaffRequest(exchange, context, app, path, account, Sessions.formToken(token), form);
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

  /**
   * Whether the registrant is known. If not, this answers with a page that asks the administrator
   * to choose one.
   */
  private static boolean hasRegistrant(StaffRequest request) throws IOException, Refusal {
    String named = request.form().get("registrant");
    if (!named.isEmpty() && !request.account().manages(named)) {
      throw new Refusal(ErrorCode.NOT_YOURS);
    }
    if (PersistentIds.isRegistrant(request.registrant())) {
      return true;
    }
    new RegistrantView(request).askForRegistrant();
    return false;
  }

  /**
   * Checks the request's origin, as a second defence against CSRF. The site's address counts too,
   * since a reverse proxy may not pass on the Host header.
   */
  private static boolean isFromHere(Exchange exchange, RequestContext context) {
    String fetched = exchange.header("Sec-Fetch-Site");
    if (!fetched.isEmpty()) {
      return fetched.equals("same-origin") || fetched.equals("none");
    }
    String origin = exchange.header("Origin");
    return origin.isEmpty()
        || origin.endsWith("//" + exchange.header("Host"))
        || (context.page().site() + "/").startsWith(origin + "/");
  }
}
