package org.waypost.web.reader;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.waypost.openurl.OpenUrlException;
import org.waypost.openurl.QueryParameters;
import org.waypost.staff.LinkReport;
import org.waypost.staff.StaffStore;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.LanguageChoice;
import org.waypost.web.http.RateLimit;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;
import org.waypost.web.page.Menu;
import org.waypost.web.page.Templates;

/**
 * The button beside each link, and the form on which a reader reports that the link did not work.
 */
public final class ProblemRoutes {

  private static final int LONGEST_COMMENT = 500;
  private static final int LONGEST_OPENURL = 3000;

  private final RateLimit byReader = new RateLimit(10, Duration.ofHours(1));
  private final RateLimit byAll = new RateLimit(300, Duration.ofHours(1));

  private final StaffStore staff;

  public ProblemRoutes(StaffStore staff) {
    this.staff = staff;
  }

  /** The button posts the link's id, and has the menu's query in its address. */
  public static void button(Exchange exchange, RequestContext context)
      throws IOException, Refusal, OpenUrlException {
    if (!exchange.isPost()) {
      exchange.redirect(303, context.page().menu(exchange.queryString()));
      return;
    }
    String body = PercentEncoding.escapeHighBytes(exchange.body());
    String query = LanguageChoice.without(exchange.queryString());
    OfferedLink offered =
        offered(exchange, context, query, QueryParameters.of(body).get("problem"));
    exchange.redirect(
        303,
        context.page().root()
            + "/problem?link="
            + PercentEncoding.queryValue(Menu.id(offered.link()))
            + "&"
            + offered.openUrl());
  }

  private static OfferedLink offered(
      Exchange exchange, RequestContext context, String query, String id)
      throws Refusal, OpenUrlException {
    OfferedLink offered = OfferedLink.find(exchange, context, query, id);
    if (offered == null) {
      throw new Refusal(ErrorCode.NO_LINK);
    }
    return offered;
  }

  public void form(Exchange exchange, RequestContext context)
      throws IOException, Refusal, OpenUrlException {
    String query = LanguageChoice.without(exchange.queryString());
    QueryParameters address = QueryParameters.of(query);
    OfferedLink offered =
        offered(
            exchange,
            context,
            query.replaceFirst("^(sent=1&)?link=[^&]*&?", ""),
            address.get("link"));
    Menu menu = Menu.of(offered.resolution(), context.words(), offered.audience(), false);
    if (!exchange.isPost()) {
      exchange.html(
          200,
          Templates.problem(context.page(), menu, offered.link(), !address.get("sent").isEmpty()));
      return;
    }
    if (!byReader.take(exchange.address()) || !byAll.take("")) {
      exchange.response().setHeader("Retry-After", "3600");
      throw new Refusal(ErrorCode.TOO_MANY_REPORTS);
    }
    QueryParameters sent = QueryParameters.of(PercentEncoding.escapeHighBytes(exchange.body()));
    staff
        .linkReports()
        .add(
            new LinkReport(
                Instant.now(),
                offered.link().site(),
                requireNonNullElse(offered.link().packageId(), ""),
                offered.link().url(),
                Text.cut(offered.openUrl(), LONGEST_OPENURL),
                Text.excerpt(menu.reference().heading()),
                Stream.of(LinkReport.Kind.values())
                    .filter(kind -> Text.key(kind).equals(sent.get("kind")))
                    .findFirst()
                    .orElse(LinkReport.Kind.OTHER),
                Text.cut(sent.get("comment"), LONGEST_COMMENT)));
    exchange.redirect(303, "?sent=1&" + PercentEncoding.url(query.replaceFirst("^sent=1&", "")));
  }
}
