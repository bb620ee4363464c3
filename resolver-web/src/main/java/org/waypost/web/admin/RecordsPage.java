package org.waypost.web.admin;

import gg.jte.generated.precompiled.admin.JterecordsGenerated;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.waypost.registry.importer.DraftRecord;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.registry.search.SearchQuery;
import org.waypost.staff.AuditLog;
import org.waypost.store.RegistrantRecords;
import org.waypost.text.Text;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Refusal;

/**
 * Lists and searches a registrant's records, and moves, categorises, withdraws or reinstates the
 * ticked ones.
 */
final class RecordsPage implements StaffPage {
  private static final int PAGE = 50;
  private static final int DEEPEST = 10_000;

  @Override
  public void show(StaffRequest request) throws IOException {
    SubmittedForm form = request.form();
    RegistrantView registrantView = new RegistrantView(request);
    String words = Text.cut(form.get("q"), 200);
    String group = form.get("group");
    List<RegistryRecord> items =
        registrantView
            .find(words)
            .filter(item -> item.registrant().equals(request.registrant()))
            .stream()
            .toList();
    String more = null;
    if (words.isEmpty() && group.isEmpty()) {
      items =
          registrantView.list(
              store ->
                  new RegistrantRecords(store, request.registrant())
                      .before(form.number("before", Long.MAX_VALUE), form.has("withdrawn"), PAGE));
      if (items.size() == PAGE) {
        more =
            request.link(
                "/records",
                "withdrawn",
                form.get("withdrawn"),
                "before",
                items.get(PAGE - 1).serial());
      }
    } else if (items.isEmpty()) {
      Map<SearchQuery.Filter, String> filters =
          new EnumMap<>(Map.of(SearchQuery.Filter.REGISTRANT, request.registrant()));
      if (!group.isEmpty()) {
        filters.put(SearchQuery.Filter.COLLECTION, group);
      }
      int skip = (int) Math.min(DEEPEST, form.number("skip", 0));
      items =
          registrantView.list(
              store ->
                  request
                      .app
                      .registry()
                      .search(
                          new SearchQuery(
                              words,
                              Map.of(),
                              false,
                              filters,
                              words.isEmpty()
                                  ? SearchQuery.Order.NEWEST
                                  : SearchQuery.Order.RELEVANCE),
                          skip,
                          PAGE)
                      .items());
      if (items.size() == PAGE && skip < DEEPEST) {
        more = request.link("/records", "q", words, "group", group, "skip", skip + PAGE);
      }
    }
    List<RegistryRecord> shown =
        items.stream().filter(item -> item.registrant().equals(request.registrant())).toList();
    String older = more;
    request.send(out -> JterecordsGenerated.render(out, null, request, shown, older));
  }

  @Override
  public void act(StaffRequest request) throws FormError, Refusal {
    SubmittedForm form = request.form();
    RegistrantView registrantView = new RegistrantView(request);
    List<String> ids = new ArrayList<>();
    for (String id : form.all("id")) {
      ids.add(registrantView.own(id).id());
    }
    if (ids.isEmpty()) {
      throw new FormError("none-ticked");
    }
    AuditLog.Action action = form.action(AuditLog.Action.class);
    String text = form.get("text");
    if (action == AuditLog.Action.MOVE || action == AuditLog.Action.CATEGORISE) {
      if (registrantView.collection(text).isEmpty()) {
        throw new FormError("no-name");
      }
    }
    UnaryOperator<RegistryRecord> edit =
        switch (action) {
          case MOVE -> item -> item.with(text, item.metadata());
          case CATEGORISE ->
              item ->
                  item.with(
                      item.collection(),
                      item.metadata()
                          .withCategories(
                              Stream.concat(item.metadata().categories().stream(), Stream.of(text))
                                  .distinct()
                                  .toList()));
          case WITHDRAW -> item -> item.withdrawnFor(Text.cut(text, DraftRecord.LONGEST_DETAIL));
          case REINSTATE -> item -> item.withdrawnFor(null);
          default -> throw new Refusal(ErrorCode.MALFORMED);
        };
    long changed =
        registrantView.change(
            Text.key(action),
            change ->
                change.byIds(ids).values().stream()
                    .filter(item -> !change.replace(item, edit.apply(item)).equals(item))
                    .count());
    request.audit(action, String.join(" ", ids) + (text.isEmpty() ? "" : ": " + text));
    request.goTo("/records", "done", "changed", "n", changed);
  }
}
