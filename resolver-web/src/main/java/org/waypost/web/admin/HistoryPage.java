package org.waypost.web.admin;

import static org.waypost.staff.report.Table.row;

import gg.jte.generated.precompiled.admin.JtehistoryGenerated;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.edit.Sheet;
import org.waypost.registry.importer.Field;
import org.waypost.registry.record.Item;
import org.waypost.staff.report.Table;
import org.waypost.store.Store;
import org.waypost.web.http.Refusal;

/** Each version of a record, with who made it and what it changed. */
public final class HistoryPage implements StaffPage {
  /** One change. */
  public record Step(Store.Revision revision, Table changes) {}

  HistoryPage() {}

  @Override
  public void show(Desk desk) throws IOException, Refusal {
    Holder holder = new Holder(desk);
    Item item = holder.own(desk.form().get("id"));
    List<Store.Revision> all = holder.store().history(item);
    List<Step> steps =
        IntStream.range(0, all.size())
            .mapToObj(
                i ->
                    new Step(
                        all.get(i),
                        changes(desk, i + 1 < all.size() ? all.get(i + 1) : null, all.get(i))))
            .toList();
    desk.send(out -> JtehistoryGenerated.render(out, null, desk, item, steps));
  }

  private static Table changes(Desk desk, Store.@Nullable Revision earlier, Store.Revision later) {
    Sheet before =
        earlier == null
            ? new Sheet(Map.of(), List.of())
            : Sheet.of(earlier.collection(), earlier.metadata());
    Sheet after = Sheet.of(later.collection(), later.metadata());
    List<List<Table.Cell>> rows = new ArrayList<>();
    for (Field field : after.differences(before)) {
      rows.add(
          row(desk.say(SheetForm.label(field)), before.describe(field), after.describe(field)));
    }
    if (earlier != null && !Objects.equals(earlier.withdrawn(), later.withdrawn())) {
      rows.add(row(desk.say("column.state"), state(desk, earlier), state(desk, later)));
    }
    return new Table("changes", List.of("field", "before", "after"), rows);
  }

  private static String state(Desk desk, Store.Revision revision) {
    return revision.withdrawn() == null
        ? ""
        : (desk.say("records.withdrawn") + " " + revision.withdrawn()).strip();
  }
}
