package org.waypost.web.reader;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waypost.citation.Citation;
import org.waypost.citation.Issn;
import org.waypost.config.KnowledgeBase;
import org.waypost.openurl.OpenUrlException;
import org.waypost.openurl.PastedCitation;
import org.waypost.openurl.QueryParameters;
import org.waypost.policy.Requester;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Phrase;
import org.waypost.text.Text;
import org.waypost.titles.TitleQuery;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;
import org.waypost.web.page.CitationForm;
import org.waypost.web.page.PageContext;
import org.waypost.web.page.Templates;

/** The citation form: filled in from a link, and sent on to the menu as a tidy OpenURL. */
public final class CitationFormRoutes {
  private static final List<String> FIELDS =
      List.of(
          "title",
          "atitle",
          "aulast",
          "date",
          "volume",
          "issue",
          "spage",
          "issn",
          "isbn",
          "sfx.institute");
  private static final int LONGEST = 2500;

  private CitationFormRoutes() {}

  public static void find(Exchange exchange, RequestContext context) throws IOException, Refusal {
    QueryParameters sent = exchange.parameters();
    PageContext page = context.page();
    String pasted = sent.get("q");
    String query =
        pasted.isEmpty()
            ? fields(sent)
            : pasted.length() > 3 * LONGEST
                ? null
                : PastedCitation.toQuery(pasted, issn -> isHeld(context.base(), issn));
    if (query != null && page.menu(query).length() < 4 * LONGEST) {
      exchange.redirect(303, page.menu(query));
    } else if (query == null && hasJournal(exchange, context, pasted)) {
      exchange.redirect(303, page.root() + "/az?q=" + PercentEncoding.queryValue(pasted));
    } else {
      exchange.html(
          400,
          Templates.form(
              page,
              new CitationForm(
                  CitationForm.EMPTY.citation(),
                  Text.excerpt(pasted),
                  Phrase.of("form.unrecognised"))));
    }
  }

  private static String fields(QueryParameters sent) {
    return "sid=waypost:form"
        + FIELDS.stream()
            .filter(key -> !sent.get(key).isEmpty())
            // The A-to-Z list sends all of a journal's ISSNs in one field.
            .flatMap(
                key ->
                    Stream.of(sent.get(key).split(key.equals("issn") ? "(?<=-[0-9X]{4}) " : "\n"))
                        .map(value -> "&" + key + "=" + PercentEncoding.queryValue(value)))
            .collect(Collectors.joining());
  }

  private static boolean isHeld(KnowledgeBase base, Issn issn) {
    return base.packages().stream()
        .anyMatch(each -> !each.holdings().search().byIssn(issn, row -> true).isEmpty());
  }

  private static boolean hasJournal(Exchange exchange, RequestContext context, String text) {
    return text.length() < 200
        && Text.hasLetterOrDigit(text)
        && context
                .base()
                .titles()
                .find(
                    new TitleQuery(text, "", TitleQuery.Match.WORDS),
                    new Requester(exchange.address(), ""),
                    0,
                    0)
                .total()
            > 0;
  }

  /** SFX's citation linker took OpenURL keys, and a few of its own. */
  public static void prefilled(Exchange exchange, RequestContext context)
      throws IOException, Refusal {
    String query =
        exchange
            .query()
            .text()
            .replaceAll("(^|&)(?:rft\\.)?(?:(doi|pmid)_value|__(year|month|day))=", "$1$2$3=");
    Citation citation;
    try {
      citation = context.base().reader().read(query).objects().get(0).citation();
    } catch (OpenUrlException e) {
      citation = e.understood();
    }
    exchange.html(200, Templates.form(context.page(), new CitationForm(citation, "", null)));
  }
}
