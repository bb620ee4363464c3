package org.waypost.web.admin;

import gg.jte.generated.precompiled.admin.JteexportGenerated;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.Journals;
import org.waypost.registry.export.ExportSelection;
import org.waypost.registry.export.RecordExport;
import org.waypost.staff.AuditLog;
import org.waypost.store.RegistrantRecords;
import org.waypost.text.Text;

/** Counts what an export of a registrant's records would have, and sends it. */
final class ExportPage implements StaffPage {
  @Override
  public void show(StaffRequest desk) throws IOException {
    RegistrantView holder = new RegistrantView(desk);
    List<SelectOption> groups = new ArrayList<>(desk.choices("selection.", ""));
    List<SelectOption> journals = new ArrayList<>(groups);
    groups.addAll(
        SelectOption.named(holder.groups().stream().map(RegistrantRecords.Group::name).toList()));
    journals.addAll(
        SelectOption.named(holder.journals().stream().map(Journals.Run::title).toList()));
    RecordExport.Count count = count(desk);
    desk.send(out -> JteexportGenerated.render(out, null, desk, groups, journals, count));
  }

  private static RecordExport.@Nullable Count count(StaffRequest desk) {
    try {
      return desk.form().has("format") ? export(desk).count(kind(desk)) : null;
    } catch (FormError mistake) {
      desk.failed(mistake);
      return null;
    }
  }

  private static RecordExport.Kind kind(StaffRequest desk) {
    return desk.form().choice("format", RecordExport.Kind.class).orElse(RecordExport.Kind.CSV);
  }

  private static RecordExport export(StaffRequest desk) throws FormError {
    SubmittedForm form = desk.form();
    if (!ExportSelection.isIssue(form.get("from")) || !ExportSelection.isIssue(form.get("to"))) {
      throw new FormError("range");
    }
    if (!desk.exchange.registry().hasOwnStore()) {
      throw new FormError("no-records");
    }
    return new RecordExport(
        new RegistrantView(desk).store(),
        desk.exchange.naming(),
        new ExportSelection(
            desk.registrant(),
            form.get("collection"),
            form.get("journal"),
            form.get("from"),
            form.get("to")));
  }

  @Override
  public void act(StaffRequest desk) throws FormError, IOException {
    RecordExport export = export(desk);
    RecordExport.Kind kind = kind(desk);
    String name = desk.registrant() + "-" + Text.key(kind) + "." + kind.extension();
    desk.audit(AuditLog.Action.EXPORT, name);
    desk.download(name);
    desk.exchange
        .response()
        .setContentType(
            switch (kind) {
              case CSV -> "text/csv;charset=utf-8";
              case DOAJ -> "application/xml;charset=utf-8";
              case METS -> "application/zip";
            });
    export.write(kind, desk.exchange.response().getOutputStream());
  }
}
