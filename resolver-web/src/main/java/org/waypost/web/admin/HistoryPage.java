package org.waypost.web.admin;

import static org.waypost.staff.report.DisplayTable.row;

import gg.jte.generated.precompiled.admin.JtehistoryGenerated;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.edit.RecordForm;
import org.waypost.registry.importer.ImportField;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.staff.report.DisplayTable;
import org.waypost.store.RecordStore;
import org.waypost.web.http.Refusal;

/** Shows each version of a record, with who made it and what it changed. */
public final class HistoryPage implements StaffPage {
  /** One version, and how it differs from the version before. */
  public record Step(RecordStore.Revision revision, DisplayTable changes) {}

  HistoryPage() {}

  @Override
  public void show(StaffRequest request) throws IOException, Refusal {
    RegistrantView registrantView = new RegistrantView(request);
    RegistryRecord item = registrantView.own(request.form().get("id"));
    List<RecordStore.Revision> all = registrantView.store().history(item);
    List<Step> steps =
        IntStream.range(0, all.size())
            .mapToObj(
                i ->
                    new Step(
                        all.get(i),
                        changes(request, i + 1 < all.size() ? all.get(i + 1) : null, all.get(i))))
            .toList();
    request.send(out -> JtehistoryGenerated.render(out, null, request, item, steps));
  }

  private static DisplayTable changes(
      StaffRequest request, RecordStore.@Nullable Revision earlier, RecordStore.Revision later) {
    RecordForm before =
        earlier == null
            ? new RecordForm(Map.of(), List.of())
            : RecordForm.of(earlier.collection(), earlier.metadata());
    RecordForm after = RecordForm.of(later.collection(), later.metadata());
    List<List<DisplayTable.Cell>> rows = new ArrayList<>();
    for (ImportField field : after.differences(before)) {
      rows.add(
          row(
              request.say(RecordFormInputs.label(field)),
              before.describe(field),
              after.describe(field)));
    }
    if (earlier != null && !Objects.equals(earlier.withdrawn(), later.withdrawn())) {
      rows.add(row(request.say("column.state"), state(request, earlier), state(request, later)));
    }
    return new DisplayTable("changes", List.of("field", "before", "after"), rows);
  }

  private static String state(StaffRequest request, RecordStore.Revision revision) {
    return revision.withdrawn() == null
        ? ""
        : (request.say("records.withdrawn") + " " + revision.withdrawn()).strip();
  }
}
