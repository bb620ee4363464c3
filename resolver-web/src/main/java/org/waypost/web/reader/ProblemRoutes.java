package org.waypost.web.reader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.openurl.OpenUrl;
import org.waypost.openurl.OpenUrlException;
import org.waypost.openurl.QueryParameters;
import org.waypost.policy.Audience;
import org.waypost.resolve.Resolution;
import org.waypost.resolve.Service;
import org.waypost.staff.LinkReport;
import org.waypost.staff.usage.Channel;
import org.waypost.staff.usage.UsageStatistics;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.text.Wording;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.LanguageChoice;
import org.waypost.web.http.RateLimit;
import org.waypost.web.http.RawQuery;
import org.waypost.web.http.Refusal;
import org.waypost.web.page.Menu;
import org.waypost.web.page.Templates;

/** What a reader's browser tells of a link on the menu: that it was clicked, or did not work. */
public final class ProblemRoutes {
  private static final Pattern BUTTON = Pattern.compile("problem=([\\w%.~*+-]{1,300})");

  /** An e-mail address, or a web address whose query may name a session. */
  private static final Pattern PERSONAL = Pattern.compile("(?i)(rft_)?id=(mailto|http.*%3F).*");

  private static final int LONGEST_COMMENT = 500;
  private static final int LONGEST_OPENURL = 3000;

  private final RateLimit byReader = new RateLimit(10, Duration.ofHours(1));
  private final RateLimit byAll = new RateLimit(300, Duration.ofHours(1));

  /** Answering the menu again shows that the link was offered, and keeps the pages small. */
  private record Offered(Resolution resolution, Service link, String audience) {
    static @Nullable Offered find(Exchange exchange, String query, String id)
        throws OpenUrlException {
      OpenUrl request = exchange.base().reader().read(query);
      // Staff could not otherwise repeat what a reader was offered for being on a campus.
      String audience =
          request.option("sfx.institute").isEmpty()
              ? exchange.base().settings().audiences().stream()
                  .filter(each -> each.addresses().contains(exchange.address()))
                  .map(Audience::id)
                  .findFirst()
                  .orElse("")
              : request.option("sfx.institute");
      List<Offered> all =
          exchange.resolve(request, exchange.address(), true).stream()
              .flatMap(
                  each -> each.services().stream().map(link -> new Offered(each, link, audience)))
              .toList();
      // A look-up that has come in since may have changed the address.
      return Stream.concat(
              all.stream().filter(each -> Menu.id(each.link).equals(id)),
              all.stream().filter(each -> id.endsWith("~" + each.link.site())))
          .findFirst()
          .orElse(null);
    }

    /** Written afresh from the citation, so that no form of a requester or pid can get through. */
    String openUrl() {
      String source = UsageStatistics.source(resolution);
      return Stream.of(Menu.of(resolution, Wording.ENGLISH, audience, false).again().split("&", -1))
              .filter(part -> !PERSONAL.matcher(part).matches())
              .collect(Collectors.joining("&"))
          + (source.isEmpty() ? "" : "&sid=" + PercentEncoding.queryValue(source));
    }
  }

  /** The button beside a link posts to the menu's own address, which so need not be repeated. */
  static boolean sentOnToForm(Exchange exchange) throws IOException, Refusal, OpenUrlException {
    String body = new String(exchange.body(), ISO_8859_1);
    if (!BUTTON.matcher(body).matches()) {
      return false;
    }
    String query =
        LanguageChoice.without(requireNonNullElse(exchange.request().getQueryString(), ""));
    Offered offered = offered(exchange, query, QueryParameters.of(body).get("problem"));
    exchange.redirect(
        303,
        exchange.page().root()
            + "/problem?link="
            + PercentEncoding.queryValue(Menu.id(offered.link))
            + "&"
            + offered.openUrl());
    return true;
  }

  private static Offered offered(Exchange exchange, String query, String id)
      throws Refusal, OpenUrlException {
    Offered offered = Offered.find(exchange, query, id);
    if (offered == null) {
      throw new Refusal(ErrorCode.NO_LINK);
    }
    return offered;
  }

  public void problem(Exchange exchange) throws IOException, Refusal, OpenUrlException {
    String query =
        LanguageChoice.without(requireNonNullElse(exchange.request().getQueryString(), ""));
    QueryParameters address = QueryParameters.of(query);
    Offered offered =
        offered(exchange, query.replaceFirst("^(sent=1&)?link=[^&]*&?", ""), address.get("link"));
    Menu menu = Menu.of(offered.resolution, exchange.words(), offered.audience, false);
    if (!exchange.isPost()) {
      exchange.html(
          200,
          Templates.problem(exchange.page(), menu, offered.link, !address.get("sent").isEmpty()));
      return;
    }
    if (!byReader.take(exchange.address()) || !byAll.take("")) {
      exchange.response().setHeader("Retry-After", "3600");
      throw new Refusal(ErrorCode.TOO_MANY_REPORTS);
    }
    QueryParameters sent = QueryParameters.of(PercentEncoding.escapeHighBytes(exchange.body()));
    exchange
        .app()
        .staff()
        .linkReports()
        .add(
            new LinkReport(
                Instant.now(),
                offered.link.site(),
                requireNonNullElse(offered.link.packageId(), ""),
                offered.link.url(),
                Text.cut(offered.openUrl(), LONGEST_OPENURL),
                Text.excerpt(menu.reference().heading()),
                Stream.of(LinkReport.Kind.values())
                    .filter(kind -> Text.key(kind).equals(sent.get("kind")))
                    .findFirst()
                    .orElse(LinkReport.Kind.OTHER),
                Text.cut(sent.get("comment"), LONGEST_COMMENT)));
    exchange.redirect(303, "?sent=1&" + PercentEncoding.url(query.replaceFirst("^sent=1&", "")));
  }

  /** A link's {@code ping} names the menu in a header, and the script's beacon in its body. */
  public static void click(Exchange exchange) throws IOException, Refusal, OpenUrlException {
    if (!exchange.isPost()) {
      throw new Refusal(ErrorCode.WRONG_METHOD);
    }
    exchange.response().setStatus(204);
    if (!exchange.isCounted()) {
      return;
    }
    String menu =
        exchange.header("Ping-From").isEmpty()
            ? PercentEncoding.escapeHighBytes(exchange.body())
            : exchange.header("Ping-From");
    if (menu.length() > RawQuery.LONGEST_QUERY) {
      throw new Refusal(ErrorCode.BODY_TOO_LONG);
    }
    Offered offered =
        Offered.find(
            exchange,
            LanguageChoice.without(Text.before(menu.substring(menu.indexOf('?') + 1), '#')),
            QueryParameters.of(requireNonNullElse(exchange.request().getQueryString(), ""))
                .get("link"));
    if (offered != null) {
      exchange.app().statistics().clicked(offered.resolution, Channel.MENU, offered.link);
    }
  }
}
