package org.waypost.web.reader;

import java.util.List;
import org.waypost.app.Metrics;
import org.waypost.openurl.OpenUrl;
import org.waypost.policy.Requester;
import org.waypost.resolve.Resolution;
import org.waypost.staff.usage.Channel;
import org.waypost.staff.usage.Crawlers;
import org.waypost.staff.usage.RequestOutcome;
import org.waypost.staff.usage.UsageStatistics;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.RequestContext;

/** Resolves a request for the reader who sent it, and counts the answers. */
public record LinkResolver(Metrics metrics, UsageStatistics statistics) {
  /** Resolves and counts, as a route does that always answers in the same way. */
  public List<Resolution> answer(
      Exchange exchange, RequestContext context, OpenUrl request, Channel channel) {
    List<Resolution> answers = resolve(context, request, exchange.address(), false);
    count(exchange, context, answers, channel);
    return answers;
  }

  /** Resolves without counting, for the reader at that IP address. */
  public static List<Resolution> resolve(
      RequestContext context, OpenUrl request, String address, boolean returning) {
    return context
        .base()
        .resolver()
        .resolve(
            request,
            new Requester(
                address, request.option("sfx.institute"), returning, context.page().site()));
  }

  /** Puts the answers into the metrics, the request log and the statistics. */
  public void count(
      Exchange exchange, RequestContext context, List<Resolution> answers, Channel channel) {
    boolean counted = isCounted(exchange, context);
    for (Resolution answer : answers) {
      RequestOutcome outcome = RequestOutcome.of(answer);
      context.resolved(outcome);
      metrics.resolved(outcome);
      if (counted) statistics.answered(answer, outcome, channel);
    }
  }

  /** Whether a reader is behind the request, and not a crawler or a browser that fetches ahead. */
  static boolean isCounted(Exchange exchange, RequestContext context) {
    return context.settings().statistics().enabled()
        && !exchange.request().getMethod().equals("HEAD")
        && !exchange.header("Sec-Purpose").contains("prefetch")
        && !Crawlers.includes(exchange.header("User-Agent"));
  }
}
