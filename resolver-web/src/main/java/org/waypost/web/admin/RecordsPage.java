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
import org.waypost.web.http.Refusal;

/** Lists and finds a registrant's records, and moves, files or withdraws the ticked ones. */
final class RecordsPage implements StaffPage {
  private static final int PAGE = 50;
  private static final int DEEPEST = 10_000;

  @Override
  public void show(StaffRequest desk) throws IOException {
    SubmittedForm form = desk.form();
    RegistrantView holder = new RegistrantView(desk);
    String words = Text.cut(form.get("q"), 200);
    String group = form.get("group");
    List<RegistryRecord> items =
        holder.find(words).filter(item -> item.registrant().equals(desk.registrant())).stream()
            .toList();
    String more = null;
    if (words.isEmpty() && group.isEmpty()) {
      items =
          holder.list(
              store ->
                  new RegistrantRecords(store, desk.registrant())
                      .before(form.number("before", Long.MAX_VALUE), form.has("withdrawn"), PAGE));
      if (items.size() == PAGE) {
        more =
            desk.link(
                "/records",
                "withdrawn",
                form.get("withdrawn"),
                "before",
                items.get(PAGE - 1).serial());
      }
    } else if (items.isEmpty()) {
      Map<SearchQuery.Filter, String> filters =
          new EnumMap<>(Map.of(SearchQuery.Filter.REGISTRANT, desk.registrant()));
      if (!group.isEmpty()) {
        filters.put(SearchQuery.Filter.COLLECTION, group);
      }
      int skip = (int) Math.min(DEEPEST, form.number("skip", 0));
      items =
          holder.list(
              store ->
                  desk.exchange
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
        more = desk.link("/records", "q", words, "group", group, "skip", skip + PAGE);
      }
    }
    List<RegistryRecord> shown =
        items.stream().filter(item -> item.registrant().equals(desk.registrant())).toList();
    String older = more;
    desk.send(out -> JterecordsGenerated.render(out, null, desk, shown, older));
  }

  @Override
  public void act(StaffRequest desk) throws FormError, Refusal {
    SubmittedForm form = desk.form();
    RegistrantView holder = new RegistrantView(desk);
    List<String> ids = new ArrayList<>();
    for (String id : form.all("id")) {
      ids.add(holder.own(id).id());
    }
    if (ids.isEmpty()) {
      throw new FormError("none-ticked");
    }
    AuditLog.Action action =
        form.choice("do", AuditLog.Action.class).orElseThrow(() -> Refusal.of(400));
    String text = form.get("text");
    if (action == AuditLog.Action.MOVE || action == AuditLog.Action.CATEGORISE) {
      if (holder.collection(text).isEmpty()) {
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
          default -> throw Refusal.of(400);
        };
    long changed =
        holder.change(
            Text.key(action),
            change ->
                change.byIds(ids).values().stream()
                    .filter(item -> !change.replace(item, edit.apply(item)).equals(item))
                    .count());
    desk.audit(action, String.join(" ", ids) + (text.isEmpty() ? "" : ": " + text));
    desk.goTo("/records", "done", "changed", "n", changed);
  }
}
