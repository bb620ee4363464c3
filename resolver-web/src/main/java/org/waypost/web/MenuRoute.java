package org.waypost.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.waypost.config.KnowledgeBase;
import org.waypost.config.Settings;
import org.waypost.openurl.OpenUrl;
import org.waypost.openurl.OpenUrlException;
import org.waypost.page.CitationForm;
import org.waypost.page.Menu;
import org.waypost.page.Page;
import org.waypost.page.Templates;
import org.waypost.resolve.Resolution;
import org.waypost.resolve.Service;
import org.waypost.text.Text;

/** {@code /sfxmenu}: the menu, or a redirect to the copy. */
final class MenuRoute {
  /** Reverse proxies commonly refuse a header of more than 4 KB. */
  private static final int LONGEST_LOCATION = 3500;

  private MenuRoute() {}

  static void answer(Exchange exchange) throws IOException, OpenUrlException, Refusal {
    KnowledgeBase base = exchange.base();
    Page page = exchange.page();
    RawQuery query = RawQuery.of(exchange.request());
    if (query.text().isEmpty()) {
      exchange.html(200, Templates.form(page, CitationForm.EMPTY, base.settings().samples()));
      return;
    }
    OpenUrl request = query.read(base);
    List<Resolution> resolutions = base.resolver().resolve(request, exchange.address());
    Service direct =
        resolutions.size() == 1 && wantsDirectLink(request, base.settings())
            ? resolutions.get(0).direct()
            : null;
    // The answer depends on where the reader is, so no shared cache may keep it.
    exchange.response().setHeader("Cache-Control", "private, no-cache");
    if (direct != null) {
      exchange.redirect(302, direct.url());
    } else if (isPostedByBrowser(exchange, query)
        && page.menu(query.text()).length() < LONGEST_LOCATION) {
      exchange.redirect(303, page.menu(query.text()));
    } else {
      List<Menu> menus = new ArrayList<>(resolutions.size());
      for (Resolution resolution : resolutions) {
        menus.add(Menu.of(resolution, page.words(), request.option("sfx.institute")));
      }
      exchange.html(200, Templates.menu(page, menus));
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
    return exchange.request().getMethod().equals("POST")
        && exchange.header("Accept").contains("text/html")
        && (query.charset() == null || query.charset().equals(UTF_8));
  }
}
