package org.waypost.web.admin;

import static org.waypost.staff.report.DisplayTable.row;

import gg.jte.generated.precompiled.admin.JtebatchGenerated;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.importer.BatchImport;
import org.waypost.registry.importer.FieldMapping;
import org.waypost.registry.importer.ImportOptions;
import org.waypost.registry.importer.ImportReport;
import org.waypost.registry.importer.LocationKinds;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.staff.AuditLog;
import org.waypost.staff.report.DisplayTable;
import org.waypost.text.Charsets;
import org.waypost.text.Text;
import org.waypost.yaml.ConfigException;

/** Takes an uploaded batch, shows the result of a dry run, and then imports it. */
public final class ImportPage implements StaffPage {
  /** The form's fields besides the file. The preview's address carries them. */
  public static final List<String> OPTIONS =
      List.of(
          "collection", "category", "format", "scheme", "kind", "forthcoming", "export", "charset");

  ImportPage() {}

  @Override
  public void show(StaffRequest request) throws IOException {
    ImportPreview preview = null;
    try {
      if (request.form().has("upload") && request.error() == null) {
        preview = run(request, true);
      }
    } catch (FormError formError) {
      request.failed(formError);
    }
    send(request, preview);
  }

  private static void send(StaffRequest request, @Nullable ImportPreview preview)
      throws IOException {
    List<SelectOption> formats = new ArrayList<>(request.choices("format.", ""));
    formats.addAll(
        SelectOption.named(
            FieldMapping.names(request.context.base().setup().folder(), request.registrant())));
    List<DisplayTable> tables =
        preview == null
            ? List.of()
            : List.of(
                new RegistrantView(request).remarks(preview.report().remarks()),
                DisplayTable.of(
                    "batch",
                    "state title author identifier",
                    preview.lines(),
                    line ->
                        row(
                            request.say("import." + Text.key(line.outcome())),
                            line.item().metadata().title(),
                            String.join(
                                "; ", line.item().metadata().texts(DublinCoreElement.CREATOR)),
                            line.outcome() == ImportReport.Outcome.NEW ? "" : line.item().id())));
    request.send(out -> JtebatchGenerated.render(out, null, request, formats, preview, tables));
  }

  @Override
  public void act(StaffRequest request) throws FormError, IOException {
    SubmittedForm form = request.form();
    if (!form.get("do").equals("import")) {
      List<Object> next =
          new ArrayList<>(
              List.of(
                  "upload",
                  form.files().isEmpty() && form.has("upload")
                      ? form.get("upload")
                      : PendingUploads.ofRegistrant(request).keep(form)));
      OPTIONS.forEach(name -> next.addAll(List.of(name, form.get(name))));
      request.goTo("/import", next.toArray());
      return;
    }
    ImportPreview preview = run(request, false);
    if (preview.report().errors() > 0) {
      request.failed(new FormError(400, preview.summary()));
      send(request, preview);
      return;
    }
    PendingUploads.Upload upload = PendingUploads.ofRegistrant(request).find(form.get("upload"));
    upload.discard();
    request.audit(
        AuditLog.Action.IMPORT,
        "%s %s (%d)".formatted(request.registrant(), upload.name(), preview.report().records()));
    request.goTo("/records", "done", "imported", "n", preview.report().records());
  }

  private static ImportPreview run(StaffRequest request, boolean dryRun)
      throws FormError, IOException {
    RegistrantView registrantView = new RegistrantView(request);
    PendingUploads.Upload upload =
        PendingUploads.ofRegistrant(request).find(request.form().get("upload"));
    ImportOptions options = options(request, dryRun);
    return registrantView.withLockTimeout(
        waiting ->
            ImportPreview.of(
                waiting,
                listener ->
                    new BatchImport(
                            registrantView.store(),
                            request.context.recordAddresses(),
                            options,
                            listener)
                        .run(upload.file(), upload.name(), true, request.account().name())));
  }

  private static ImportOptions options(StaffRequest request, boolean dryRun) throws FormError {
    SubmittedForm form = request.form();
    RegistrantView registrantView = new RegistrantView(request);
    return new ImportOptions(
        request.registrant(),
        registrantView.collection(form.get("collection")),
        form.get("scheme").equals("cadal"),
        mapping(request),
        form.get("charset").isEmpty() ? null : Charsets.named(form.get("charset")),
        form.get("category").isEmpty()
            ? List.of()
            : List.of(registrantView.collection(form.get("category"))),
        LocationKinds.named(form.get("kind")),
        flag(form.get("forthcoming")),
        flag(form.get("export")),
        dryRun);
  }

  private static @Nullable Boolean flag(String answer) {
    return answer.isEmpty() ? null : answer.equals("yes");
  }

  private static FieldMapping mapping(StaffRequest request) throws FormError {
    Path conf = request.context.base().setup().folder();
    String name = request.form().get("format");
    if (name.isEmpty()) {
      return FieldMapping.STANDARD;
    }
    if (!FieldMapping.names(conf, request.registrant()).contains(name)) {
      throw new FormError("no-format", name);
    }
    try {
      return FieldMapping.read(FieldMapping.file(conf, request.registrant(), name));
    } catch (ConfigException e) {
      throw new FormError("format", e.line(), e.problem());
    }
  }
}
