package org.waypost.web.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.waypost.config.KnowledgeBase;
import org.waypost.config.Settings;
import org.waypost.openurl.OpenUrl;
import org.waypost.openurl.OpenUrlException;
import org.waypost.resolve.Resolution;
import org.waypost.resolve.Service;
import org.waypost.staff.usage.Channel;
import org.waypost.text.Text;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.RawQuery;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;
import org.waypost.web.http.Route;
import org.waypost.web.page.CitationForm;
import org.waypost.web.page.Menu;
import org.waypost.web.page.PageContext;
import org.waypost.web.page.Templates;

/** {@code /sfxmenu}: the menu, or a redirect to the copy. */
public record MenuRoute(LinkResolver links) implements Route {
  /** Reverse proxies commonly refuse a header of more than 4 KB. */
  private static final int LONGEST_LOCATION = 3500;

  @Override
  public void answer(Exchange exchange, RequestContext context)
      throws IOException, OpenUrlException, Refusal {

    RawQuery query = exchange.query();
    if (query.text().isEmpty()) {
      exchange.html(200, Templates.form(context.page(), CitationForm.EMPTY));
      return;
    }

    KnowledgeBase base = context.base();
    PageContext page = context.page();
    OpenUrl request = query.read(base);
    ReturnVisitCookie returnVisit = new ReturnVisitCookie(exchange, query.text());
    boolean returning = returnVisit.isReturn();
    List<Resolution> resolutions =
        LinkResolver.resolve(context, request, exchange.address(), returning);
    Service direct =
        resolutions.size() == 1 && !returning && wantsDirectLink(request, base.settings())
            ? resolutions.get(0).direct()
            : null;
    if (direct != null) {
      links.count(exchange, context, resolutions, Channel.DIRECT);
      returnVisit.remember();
      exchange.redirect(302, direct.url());
    } else if (isPostedByBrowser(exchange, query)
        && page.menu(query.text()).length() < LONGEST_LOCATION) {
      exchange.redirect(303, page.menu(query.text()));
    } else {
      links.count(exchange, context, resolutions, Channel.MENU);
      List<Menu> menus = new ArrayList<>(resolutions.size());
      for (Resolution resolution : resolutions) {
        menus.add(Menu.of(resolution, page.words(), request.option("sfx.institute"), returning));
      }
      exchange.html(200, Templates.menu(page, menus, exchange.isPost()));
    }
  }

  private static boolean wantsDirectLink(OpenUrl request, Settings settings) {
    return switch (Text.lower(request.option("sfx.directlink"))) {
      case "on", "force" -> true;
      case "off" -> false;
      default -> settings.directLink();
    };
  }

  /** Such a reader is sent on to an address that can be bookmarked and gone back to. */
  private static boolean isPostedByBrowser(Exchange exchange, RawQuery query) {
    return exchange.isPost()
        && exchange.header("Accept").contains("text/html")
        && (query.charset() == null || query.charset().equals(UTF_8));
  }
}
