package org.waypost.web.reader;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.openurl.OpenUrl;
import org.waypost.openurl.OpenUrlException;
import org.waypost.policy.Audience;
import org.waypost.resolve.Resolution;
import org.waypost.resolve.Service;
import org.waypost.staff.usage.UsageStatistics;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Wording;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.RequestContext;
import org.waypost.web.page.Menu;

/**
 * A link that a browser has named by its id. The menu's request is resolved again to find it, which
 * proves that the link was offered and keeps the page small.
 */
record OfferedLink(Resolution resolution, Service link, String audience) {
  /** An e-mail address, or a web address whose query may name a session. */
  private static final Pattern PERSONAL = Pattern.compile("(?i)(rft_)?id=(mailto|http.*%3F).*");

  static @Nullable OfferedLink find(
      Exchange exchange, RequestContext context, String query, String id) throws OpenUrlException {
    OpenUrl request = context.base().reader().read(query);
    // Staff could not otherwise repeat what a reader was offered for being on a campus.
    String audience =
        request.option("sfx.institute").isEmpty()
            ? context.settings().audiences().stream()
                .filter(each -> each.addresses().contains(exchange.address()))
                .map(Audience::id)
                .findFirst()
                .orElse("")
            : request.option("sfx.institute");
    List<OfferedLink> all =
        LinkResolver.resolve(context, request, exchange.address(), true).stream()
            .flatMap(
                each -> each.services().stream().map(link -> new OfferedLink(each, link, audience)))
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
