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

/** Shows how many of a registrant's records an export would include, and sends the file. */
final class ExportPage implements StaffPage {
  @Override
  public void show(StaffRequest request) throws IOException {
    RegistrantView registrantView = new RegistrantView(request);
    List<SelectOption> groups = new ArrayList<>(request.choices("selection.", ""));
    List<SelectOption> journals = new ArrayList<>(groups);
    groups.addAll(
        SelectOption.named(
            registrantView.groups().stream().map(RegistrantRecords.Group::name).toList()));
    journals.addAll(
        SelectOption.named(registrantView.journals().stream().map(Journals.Run::title).toList()));
    RecordExport.Count count = count(request);
    request.send(out -> JteexportGenerated.render(out, null, request, groups, journals, count));
  }

  private static RecordExport.@Nullable Count count(StaffRequest request) {
    try {
      return request.form().has("format") ? export(request).count(kind(request)) : null;
    } catch (FormError formError) {
      request.failed(formError);
      return null;
    }
  }

  private static RecordExport.Kind kind(StaffRequest request) {
    return request.form().choice("format", RecordExport.Kind.class).orElse(RecordExport.Kind.CSV);
  }

  private static RecordExport export(StaffRequest request) throws FormError {
    SubmittedForm form = request.form();
    if (!ExportSelection.isIssue(form.get("from")) || !ExportSelection.isIssue(form.get("to"))) {
      throw new FormError("range");
    }
    if (!request.app.registry().hasOwnStore()) {
      throw new FormError("no-records");
    }
    return new RecordExport(
        new RegistrantView(request).store(),
        request.context.recordAddresses(),
        new ExportSelection(
            request.registrant(),
            form.get("collection"),
            form.get("journal"),
            form.get("from"),
            form.get("to")));
  }

  @Override
  public void act(StaffRequest request) throws FormError, IOException {
    RecordExport export = export(request);
    RecordExport.Kind kind = kind(request);
    String name = request.registrant() + "-" + Text.key(kind) + "." + kind.extension();
    request.audit(AuditLog.Action.EXPORT, name);
    request.download(name);
    request
        .exchange
        .response()
        .setContentType(
            switch (kind) {
              case CSV -> "text/csv;charset=utf-8";
              case DOAJ -> "application/xml;charset=utf-8";
              case METS -> "application/zip";
            });
    export.write(kind, request.exchange.response().getOutputStream());
  }
}
