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

/** Takes a batch, shows what a dry run of it does, and then imports it. */
public final class ImportPage implements StaffPage {
  /** The form's fields besides the file. The preview's address carries them. */
  public static final List<String> OPTIONS =
      List.of(
          "collection", "category", "format", "scheme", "kind", "forthcoming", "export", "charset");

  ImportPage() {}

  @Override
  public void show(StaffRequest desk) throws IOException {
    ImportPreview trial = null;
    try {
      if (desk.form().has("upload") && desk.error() == null) {
        trial = run(desk, true);
      }
    } catch (FormError mistake) {
      desk.failed(mistake);
    }
    send(desk, trial);
  }

  private static void send(StaffRequest desk, @Nullable ImportPreview trial) throws IOException {
    List<SelectOption> formats = new ArrayList<>(desk.choices("format.", ""));
    formats.addAll(
        SelectOption.named(
            FieldMapping.names(desk.exchange.base().setup().folder(), desk.registrant())));
    List<DisplayTable> tables =
        trial == null
            ? List.of()
            : List.of(
                new RegistrantView(desk).remarks(trial.report().remarks()),
                DisplayTable.of(
                    "batch",
                    "state title author identifier",
                    trial.lines(),
                    line ->
                        row(
                            desk.say("import." + Text.key(line.outcome())),
                            line.item().metadata().title(),
                            String.join(
                                "; ", line.item().metadata().texts(DublinCoreElement.CREATOR)),
                            line.outcome() == ImportReport.Outcome.NEW ? "" : line.item().id())));
    desk.send(out -> JtebatchGenerated.render(out, null, desk, formats, trial, tables));
  }

  @Override
  public void act(StaffRequest desk) throws FormError, IOException {
    SubmittedForm form = desk.form();
    if (!form.get("do").equals("import")) {
      List<Object> next =
          new ArrayList<>(
              List.of(
                  "upload",
                  form.files().isEmpty() && form.has("upload")
                      ? form.get("upload")
                      : PendingUploads.ofRegistrant(desk).keep(form)));
      OPTIONS.forEach(name -> next.addAll(List.of(name, form.get(name))));
      desk.goTo("/import", next.toArray());
      return;
    }
    ImportPreview trial = run(desk, false);
    if (trial.report().errors() > 0) {
      desk.failed(new FormError(400, trial.summary()));
      send(desk, trial);
      return;
    }
    PendingUploads.Upload upload = PendingUploads.ofRegistrant(desk).find(form.get("upload"));
    upload.discard();
    desk.audit(
        AuditLog.Action.IMPORT,
        "%s %s (%d)".formatted(desk.registrant(), upload.name(), trial.report().records()));
    desk.goTo("/records", "done", "imported", "n", trial.report().records());
  }

  private static ImportPreview run(StaffRequest desk, boolean dryRun)
      throws FormError, IOException {
    RegistrantView holder = new RegistrantView(desk);
    PendingUploads.Upload upload =
        PendingUploads.ofRegistrant(desk).find(desk.form().get("upload"));
    ImportOptions options = options(desk, dryRun);
    return holder.patiently(
        waiting ->
            ImportPreview.of(
                waiting,
                listener ->
                    new BatchImport(holder.store(), desk.exchange.naming(), options, listener)
                        .run(upload.file(), upload.name(), true, desk.account().name())));
  }

  private static ImportOptions options(StaffRequest desk, boolean dryRun) throws FormError {
    SubmittedForm form = desk.form();
    RegistrantView holder = new RegistrantView(desk);
    return new ImportOptions(
        desk.registrant(),
        holder.collection(form.get("collection")),
        form.get("scheme").equals("cadal"),
        layout(desk),
        form.get("charset").isEmpty() ? null : Charsets.named(form.get("charset")),
        form.get("category").isEmpty()
            ? List.of()
            : List.of(holder.collection(form.get("category"))),
        LocationKinds.named(form.get("kind")),
        flag(form.get("forthcoming")),
        flag(form.get("export")),
        dryRun);
  }

  private static @Nullable Boolean flag(String answer) {
    return answer.isEmpty() ? null : answer.equals("yes");
  }

  private static FieldMapping layout(StaffRequest desk) throws FormError {
    Path conf = desk.exchange.base().setup().folder();
    String name = desk.form().get("format");
    if (name.isEmpty()) {
      return FieldMapping.STANDARD;
    }
    if (!FieldMapping.names(conf, desk.registrant()).contains(name)) {
      throw new FormError("no-format", name);
    }
    try {
      return FieldMapping.read(FieldMapping.file(conf, desk.registrant(), name));
    } catch (ConfigException e) {
      throw new FormError("format", e.line(), e.problem());
    }
  }
}
