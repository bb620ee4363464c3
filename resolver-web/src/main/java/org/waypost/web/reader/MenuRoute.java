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
import org.waypost.web.api.SfxXml;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.RawQuery;
import org.waypost.web.http.Refusal;
import org.waypost.web.page.CitationForm;
import org.waypost.web.page.Menu;
import org.waypost.web.page.PageContext;
import org.waypost.web.page.Templates;
import org.waypost.xml.XmlWriter;

/** {@code /sfxmenu}: the menu, a redirect to the copy, or SFX's XML. */
public final class MenuRoute {
  /** Reverse proxies commonly refuse a header of more than 4 KB. */
  private static final int LONGEST_LOCATION = 3500;

  private static final String XML = "application/xml;charset=utf-8";

  private MenuRoute() {}

  public static void answer(Exchange exchange) throws IOException, OpenUrlException, Refusal {
    if (exchange.isPost() && !exchange.isMultipart() && ProblemRoutes.sentOnToForm(exchange)) {
      return;
    }
    RawQuery query = exchange.query();
    if (query.text().isEmpty()) {
      exchange.html(200, Templates.form(exchange.page(), CitationForm.EMPTY));
      return;
    }
    SfxXml.ResponseType responseType =
        query.text().contains("response_type")
            ? SfxXml.ResponseType.named(exchange.parameters().get("sfx.response_type"))
            : null;
    if (responseType != null) {
      xml(exchange, query, responseType);
    } else {
      menu(exchange, query);
    }
  }

  private static void menu(Exchange exchange, RawQuery query) throws IOException, OpenUrlException {
    KnowledgeBase base = exchange.base();
    PageContext page = exchange.page();
    OpenUrl request = query.read(base);
    ReturnVisitCookie returnVisit = new ReturnVisitCookie(exchange, query.text());
    boolean returning = returnVisit.isReturn();
    List<Resolution> resolutions = exchange.resolve(request, exchange.address(), returning);
    Service direct =
        resolutions.size() == 1 && !returning && wantsDirectLink(request, base.settings())
            ? resolutions.get(0).direct()
            : null;
    if (direct != null) {
      exchange.count(resolutions, Channel.DIRECT);
      returnVisit.remember();
      exchange.redirect(302, direct.url());
    } else if (isPostedByBrowser(exchange, query)
        && page.menu(query.text()).length() < LONGEST_LOCATION) {
      exchange.redirect(303, page.menu(query.text()));
    } else {
      exchange.count(resolutions, Channel.MENU);
      List<Menu> menus = new ArrayList<>(resolutions.size());
      for (Resolution resolution : resolutions) {
        menus.add(Menu.of(resolution, page.words(), request.option("sfx.institute"), returning));
      }
      exchange.html(200, Templates.menu(page, menus, exchange.isPost()));
    }
  }

  /** A catalogue that asks for a reader passes on that reader's address in {@code req.ip}. */
  private static void xml(Exchange exchange, RawQuery query, SfxXml.ResponseType type)
      throws IOException {
    KnowledgeBase base = exchange.base();
    try {
      OpenUrl request = query.read(base);
      String address =
          request.option("req.ip").isEmpty() ? exchange.address() : request.option("req.ip");
      exchange.text(
          200,
          XML,
          new SfxXml(base.settings(), exchange.words())
              .write(type, exchange.count(exchange.resolve(request, address, false), Channel.XML)));
    } catch (OpenUrlException e) {
      exchange.text(
          400,
          XML,
          XmlWriter.DECLARATION
              + new XmlWriter()
                  .open("error", "code", e.code())
                  .text(exchange.words().say(e.reason()))
                  .finish());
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
