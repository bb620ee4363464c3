package org.waypost.web.admin;

import static org.waypost.staff.report.Table.row;

import gg.jte.generated.precompiled.admin.JtebatchGenerated;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.importer.Import;
import org.waypost.registry.importer.ImportOptions;
import org.waypost.registry.importer.Kinds;
import org.waypost.registry.importer.Layout;
import org.waypost.registry.importer.Report;
import org.waypost.registry.record.Element;
import org.waypost.staff.Audit;
import org.waypost.staff.report.Table;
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
  public void show(Desk desk) throws IOException {
    Trial trial = null;
    try {
      if (desk.form().has("upload") && desk.error() == null) {
        trial = run(desk, true);
      }
    } catch (Mistake mistake) {
      desk.failed(mistake);
    }
    send(desk, trial);
  }

  private static void send(Desk desk, @Nullable Trial trial) throws IOException {
    List<Choice> formats = new ArrayList<>(desk.choices("format.", ""));
    formats.addAll(
        Choice.named(Layout.names(desk.exchange.base().setup().folder(), desk.registrant())));
    List<Table> tables =
        trial == null
            ? List.of()
            : List.of(
                new Holder(desk).remarks(trial.report().remarks()),
                Table.of(
                    "batch",
                    "state title author identifier",
                    trial.lines(),
                    line ->
                        row(
                            desk.say("import." + Text.key(line.outcome())),
                            line.item().metadata().title(),
                            String.join("; ", line.item().metadata().texts(Element.CREATOR)),
                            line.outcome() == Report.Outcome.NEW ? "" : line.item().id())));
    desk.send(out -> JtebatchGenerated.render(out, null, desk, formats, trial, tables));
  }

  @Override
  public void act(Desk desk) throws Mistake, IOException {
    Form form = desk.form();
    if (!form.get("do").equals("import")) {
      List<Object> next =
          new ArrayList<>(
              List.of(
                  "upload",
                  form.files().isEmpty() && form.has("upload")
                      ? form.get("upload")
                      : Uploads.ofRegistrant(desk).keep(form)));
      OPTIONS.forEach(name -> next.addAll(List.of(name, form.get(name))));
      desk.goTo("/import", next.toArray());
      return;
    }
    Trial trial = run(desk, false);
    if (trial.report().errors() > 0) {
      desk.failed(new Mistake(400, trial.summary()));
      send(desk, trial);
      return;
    }
    Uploads.Upload upload = Uploads.ofRegistrant(desk).find(form.get("upload"));
    upload.discard();
    desk.audit(
        Audit.Action.IMPORT,
        "%s %s (%d)".formatted(desk.registrant(), upload.name(), trial.report().records()));
    desk.goTo("/records", "done", "imported", "n", trial.report().records());
  }

  private static Trial run(Desk desk, boolean dryRun) throws Mistake, IOException {
    Holder holder = new Holder(desk);
    Uploads.Upload upload = Uploads.ofRegistrant(desk).find(desk.form().get("upload"));
    ImportOptions options = options(desk, dryRun);
    return holder.patiently(
        waiting ->
            Trial.of(
                waiting,
                listener ->
                    new Import(holder.store(), desk.exchange.naming(), options, listener)
                        .run(upload.file(), upload.name(), true, desk.account().name())));
  }

  private static ImportOptions options(Desk desk, boolean dryRun) throws Mistake {
    Form form = desk.form();
    Holder holder = new Holder(desk);
    return new ImportOptions(
        desk.registrant(),
        holder.collection(form.get("collection")),
        form.get("scheme").equals("cadal"),
        layout(desk),
        form.get("charset").isEmpty() ? null : Charsets.named(form.get("charset")),
        form.get("category").isEmpty()
            ? List.of()
            : List.of(holder.collection(form.get("category"))),
        Kinds.named(form.get("kind")),
        flag(form.get("forthcoming")),
        flag(form.get("export")),
        dryRun);
  }

  private static @Nullable Boolean flag(String answer) {
    return answer.isEmpty() ? null : answer.equals("yes");
  }

  private static Layout layout(Desk desk) throws Mistake {
    Path conf = desk.exchange.base().setup().folder();
    String name = desk.form().get("format");
    if (name.isEmpty()) {
      return Layout.STANDARD;
    }
    if (!Layout.names(conf, desk.registrant()).contains(name)) {
      throw new Mistake("no-format", name);
    }
    try {
      return Layout.read(Layout.file(conf, desk.registrant(), name));
    } catch (ConfigException e) {
      throw new Mistake("format", e.line(), e.problem());
    }
  }
}
