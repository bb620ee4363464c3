package org.waypost.web.registry;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.waypost.openurl.QueryParameters;
import org.waypost.registry.Journals;
import org.waypost.registry.Registry;
import org.waypost.registry.record.JournalIssue;
import org.waypost.registry.record.RecordKeys;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;
import org.waypost.web.page.IssuePage;
import org.waypost.web.page.Templates;

/** {@code /journals}: the registry's journals, and one journal's issues and contents. */
public record JournalRoute(Registry registry) {

  public void answer(Exchange exchange, RequestContext context) throws IOException, Refusal {
    context.requireRegistry();
    QueryParameters sent = exchange.parameters();
    String name = sent.get("journal");
    if (name.isEmpty()) {
      exchange.html(200, Templates.journals(context.page(), registry.ownJournals().all()));
      return;
    }
    boolean chosen = exchange.query().text().matches(".*\\b(volume|issue)=.*");
    Predicate<JournalIssue> fits =
        issue ->
            !chosen
                ? !issue.isForthcoming()
                : RecordKeys.number(issue.volume()).equals(RecordKeys.number(sent.get("volume")))
                    && RecordKeys.number(issue.issue())
                        .equals(RecordKeys.number(sent.get("issue")));
    List<Journals.Run> runs =
        registry.ownJournals().named(name).stream()
            .filter(run -> !chosen || run.issues().stream().anyMatch(fits))
            .toList();
    if (runs.isEmpty()) throw new Refusal(ErrorCode.NOT_FOUND);
    if (runs.size() > 1) {
      // A journal may have changed its title and kept its ISSN.
      exchange.html(200, Templates.journals(context.page(), runs));
      return;
    }
    Journals.Run run = runs.get(0);
    List<JournalIssue> fitting = run.issues().stream().filter(fits).toList();
    JournalIssue issue = fitting.isEmpty() ? run.latest() : fitting.get(fitting.size() - 1);
    exchange.html(
        200,
        Templates.issue(context.page(), new IssuePage(run, issue, registry.store().in(issue))));
  }
}
