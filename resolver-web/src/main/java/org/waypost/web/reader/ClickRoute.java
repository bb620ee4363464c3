package org.waypost.web.reader;

import java.io.IOException;
import org.waypost.openurl.OpenUrlException;
import org.waypost.openurl.QueryParameters;
import org.waypost.staff.usage.Channel;
import org.waypost.staff.usage.UsageStatistics;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.LanguageChoice;
import org.waypost.web.http.RawQuery;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;

/** {@code /click}: counts a click on a link of the menu. */
public record ClickRoute(UsageStatistics statistics) {
  /** A link's {@code ping} names the menu in a header, and the script's beacon in its body. */
  public void answer(Exchange exchange, RequestContext context)
      throws IOException, Refusal, OpenUrlException {
    if (!exchange.isPost()) {
      throw new Refusal(ErrorCode.WRONG_METHOD);
    }
    exchange.response().setStatus(204);
    if (!LinkResolver.isCounted(exchange, context)) {
      return;
    }
    String menu =
        exchange.header("Ping-From").isEmpty()
            ? PercentEncoding.escapeHighBytes(exchange.body())
            : exchange.header("Ping-From");
    if (menu.length() > RawQuery.LONGEST_QUERY) {
      throw new Refusal(ErrorCode.BODY_TOO_LONG);
    }
    OfferedLink offered =
        OfferedLink.find(
            exchange,
            context,
            LanguageChoice.without(Text.before(menu.substring(menu.indexOf('?') + 1), '#')),
            QueryParameters.of(exchange.queryString()).get("link"));
    if (offered != null) {
      statistics.clicked(offered.resolution(), Channel.MENU, offered.link());
    }
  }
}
