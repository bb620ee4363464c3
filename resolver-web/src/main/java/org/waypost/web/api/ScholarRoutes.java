package org.waypost.web.api;

import java.io.IOException;
import java.util.regex.Pattern;
import org.waypost.config.KnowledgeBase;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;

/** The files that Google Scholar fetches. */
public final class ScholarRoutes {
  public static final Pattern HOLDINGS =
      Pattern.compile("/scholar/holdings-([1-9][0-9]{0,3})\\.xml");

  private static final String TYPE = "application/xml;charset=utf-8";

  private ScholarRoutes() {}

  public static void links(Exchange exchange, RequestContext context) throws IOException, Refusal {
    KnowledgeBase base = context.base();
    int files = new ScholarHoldings(base).files();
    // The DTD allows no list without holdings.
    if (files == 0) throw new Refusal(ErrorCode.NO_HOLDINGS);
    exchange.text(
        200,
        TYPE,
        ScholarLinks.write(
            base.settings(), base.setup().languages().all().get(0), context.page().site(), files));
  }

  public static void holdings(Exchange exchange, RequestContext context, int number)
      throws IOException, Refusal {
    ScholarHoldings holdings = new ScholarHoldings(context.base());
    if (number > holdings.files()) throw new Refusal(ErrorCode.NOT_FOUND);
    exchange.text(200, TYPE, holdings.file(number));
  }
}
