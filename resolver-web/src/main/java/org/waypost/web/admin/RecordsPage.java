package org.waypost.web.admin;

import gg.jte.generated.precompiled.admin.JterecordsGenerated;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.waypost.registry.importer.Draft;
import org.waypost.registry.record.Item;
import org.waypost.registry.search.Search;
import org.waypost.staff.Audit;
import org.waypost.store.Owned;
import org.waypost.text.Text;
import org.waypost.web.http.Refusal;

/** Lists and finds a registrant's records, and moves, files or withdraws the ticked ones. */
final class RecordsPage implements StaffPage {
  private static final int PAGE = 50;
  private static final int DEEPEST = 10_000;

  @Override
  public void show(Desk desk) throws IOException {
    Form form = desk.form();
    Holder holder = new Holder(desk);
    String words = Text.cut(form.get("q"), 200);
    String group = form.get("group");
    List<Item> items =
        holder.find(words).filter(item -> item.registrant().equals(desk.registrant())).stream()
            .toList();
    String more = null;
    if (words.isEmpty() && group.isEmpty()) {
      items =
          holder.list(
              store ->
                  new Owned(store, desk.registrant())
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
      Map<Search.Filter, String> filters =
          new EnumMap<>(Map.of(Search.Filter.REGISTRANT, desk.registrant()));
      if (!group.isEmpty()) {
        filters.put(Search.Filter.COLLECTION, group);
      }
      int skip = (int) Math.min(DEEPEST, form.number("skip", 0));
      items =
          holder.list(
              store ->
                  desk.exchange
                      .registry()
                      .search(
                          new Search(
                              words,
                              Map.of(),
                              false,
                              filters,
                              words.isEmpty() ? Search.Order.NEWEST : Search.Order.RELEVANCE),
                          skip,
                          PAGE)
                      .items());
      if (items.size() == PAGE && skip < DEEPEST) {
        more = desk.link("/records", "q", words, "group", group, "skip", skip + PAGE);
      }
    }
    List<Item> shown =
        items.stream().filter(item -> item.registrant().equals(desk.registrant())).toList();
    String older = more;
    desk.send(out -> JterecordsGenerated.render(out, null, desk, shown, older));
  }

  @Override
  public void act(Desk desk) throws Mistake, Refusal {
    Form form = desk.form();
    Holder holder = new Holder(desk);
    List<String> ids = new ArrayList<>();
    for (String id : form.all("id")) {
      ids.add(holder.own(id).id());
    }
    if (ids.isEmpty()) {
      throw new Mistake("none-ticked");
    }
    Audit.Action action = form.choice("do", Audit.Action.class).orElseThrow(() -> Refusal.of(400));
    String text = form.get("text");
    if (action == Audit.Action.MOVE || action == Audit.Action.CATEGORISE) {
      if (holder.collection(text).isEmpty()) {
        throw new Mistake("no-name");
      }
    }
    UnaryOperator<Item> edit =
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
          case WITHDRAW -> item -> item.withdrawnFor(Text.cut(text, Draft.LONGEST_DETAIL));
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
