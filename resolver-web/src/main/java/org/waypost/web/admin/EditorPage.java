package org.waypost.web.admin;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import gg.jte.generated.precompiled.admin.JteeditorGenerated;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.edit.Saving;
import org.waypost.registry.edit.Sheet;
import org.waypost.registry.importer.Draft;
import org.waypost.registry.importer.Field;
import org.waypost.registry.importer.Import;
import org.waypost.registry.importer.ImportOptions;
import org.waypost.registry.importer.Layout;
import org.waypost.registry.importer.Remark;
import org.waypost.registry.importer.Report;
import org.waypost.registry.record.Attachment;
import org.waypost.registry.record.Item;
import org.waypost.staff.Audit;
import org.waypost.store.FileStore;
import org.waypost.store.StoreException;
import org.waypost.text.Phrase;
import org.waypost.web.http.Refusal;

/** Adds a record, or with {@code id=} edits one. */
public final class EditorPage implements StaffPage {
  /**
   * What the form shows.
   *
   * @param item null for a new record
   * @param serial the version that the sheet was made from
   * @param conflicts the fields that someone else has changed too; their values are the item's
   */
  public record View(
      @Nullable Item item, long serial, Sheet sheet, List<Remark> remarks, List<Field> conflicts) {
    public List<Remark> on(Field field) {
      return remarks.stream().filter(remark -> fieldOf(remark) == field).toList();
    }

    private static Field fieldOf(Remark remark) {
      Field field = requireNonNullElse(Field.named(remark.field()), Field.TITLE);
      return field == Field.ORCID || field == Field.AFFILIATION ? Field.CREATOR : field;
    }

    public String theirs(Field field) {
      return Sheet.of(requireNonNull(item)).describe(field);
    }
  }

  EditorPage() {}

  @Override
  public void show(Desk desk) throws IOException, Refusal {
    Item item = item(desk);
    long serial = item == null ? 0 : item.serial();
    Sheet sheet =
        item == null
            ? SheetForm.read(desk.form(), List.of())
            : version(desk, item, desk.form().number("version", serial));
    send(
        desk,
        new View(
            item, serial, sheet, item == null ? List.of() : sheet.draft().remarks(), List.of()));
  }

  private static @Nullable Item item(Desk desk) throws Refusal {
    return desk.form().get("id").isEmpty() ? null : new Holder(desk).own(desk.form().get("id"));
  }

  private static Sheet version(Desk desk, Item item, long serial) throws Refusal {
    if (serial == item.serial()) {
      return Sheet.of(item);
    }
    return new Holder(desk)
        .store().history(item).stream()
            .filter(each -> each.serial() == serial)
            .map(each -> Sheet.of(each.collection(), each.metadata()))
            .findFirst()
            .orElseThrow(() -> Refusal.of(404));
  }

  private static void send(Desk desk, View view) throws IOException {
    desk.send(out -> JteeditorGenerated.render(out, null, desk, view));
  }

  @Override
  public void act(Desk desk) throws IOException, Refusal {
    Item item = item(desk);
    Holder holder = new Holder(desk);
    Sheet sent = SheetForm.read(desk.form(), store(desk));
    Sheet sheet = new Sheet(sent.fields(), ownFiles(desk, item, sent.files()));
    View view = new View(item, desk.form().number("serial", 0), sheet, List.of(), List.of());
    try {
      if (!sheet.equals(sent)) {
        throw new Mistake("upload-gone");
      }
      if (!desk.form().has("more")) {
        holder.collection(sheet.first(Field.COLLECTION));
        view =
            item == null
                ? add(desk, sheet)
                : save(desk, item, version(desk, item, view.serial()), sheet);
      }
    } catch (Mistake mistake) {
      desk.failed(mistake);
    }
    if (view != null) {
      send(desk, view);
    }
  }

  /** A form names files by their hashes, and could so name another registrant's. */
  private static List<Attachment> ownFiles(Desk desk, @Nullable Item item, List<Attachment> named) {
    Set<Attachment> had =
        Stream.ofNullable(item)
            .flatMap(each -> new Holder(desk).store().history(each).stream())
            .flatMap(version -> version.metadata().files().stream())
            .collect(Collectors.toSet());
    return named.stream()
        .filter(file -> had.contains(file) || Uploads.ofRegistrant(desk).vouchesFor(file))
        .toList();
  }

  /** At once, so that a form that comes back with a mistake still has its files. */
  private static List<Attachment> store(Desk desk) {
    List<Attachment> stored = new ArrayList<>();
    try (FileStore.Arrivals arrivals = new FileStore(desk.exchange.node().files()).arrivals()) {
      for (Part file : desk.form().files()) {
        try (InputStream in = file.getInputStream()) {
          stored.add(arrivals.add(Form.nameOf(file), in));
        }
      }
      arrivals.keep();
      for (Attachment file : stored) {
        Uploads.ofRegistrant(desk).vouchFor(file);
      }
    } catch (IOException e) {
      throw new StoreException("cannot store files in " + desk.exchange.node().files(), e);
    }
    return stored;
  }

  /** Returns the form to show again, or null if the record is in. */
  private static @Nullable View add(Desk desk, Sheet sheet) throws Mistake {
    Holder holder = new Holder(desk);
    ImportOptions options =
        new ImportOptions(
            desk.registrant(),
            "",
            desk.form().get("scheme").equals("cadal"),
            Layout.STANDARD,
            null,
            List.of(),
            null,
            null,
            null,
            false);
    Draft draft = sheet.draft();
    Trial trial =
        holder.patiently(
            waiting ->
                Trial.of(
                    waiting,
                    listener ->
                        new Import(holder.store(), desk.exchange.naming(), options, listener)
                            .add(draft, sheet.files(), desk.account().name())));
    if (draft.hasErrors()) {
      desk.failed(new Mistake("fields"));
      return new View(null, 0, sheet, draft.remarks(), List.of());
    }
    Trial.Line added = trial.lines().get(0);
    if (added.outcome() != Report.Outcome.NEW) {
      throw new Mistake(409, Phrase.of("mistake.exists", added.item().id()));
    }
    desk.audit(Audit.Action.ADD_RECORD, added.item().id());
    desk.goTo("/record", "id", added.item().id(), "done", "saved");
    return null;
  }

  private static @Nullable View save(Desk desk, Item item, Sheet base, Sheet ours) throws Mistake {
    Saving saving =
        new Holder(desk).change("edit", change -> Saving.of(change, item.id(), base, ours));
    if (saving.isSaved()) {
      if (saving.current().serial() != item.serial()) {
        desk.audit(Audit.Action.EDIT_RECORD, item.id());
      }
      desk.goTo("/record", "id", item.id(), "done", saving.merged() ? "merged" : "saved");
      return null;
    }
    List<Field> conflicts = saving.reconciled().conflicts();
    desk.failed(
        conflicts.isEmpty()
            ? new Mistake("fields")
            : new Mistake(409, Phrase.of("mistake.conflict")));
    return new View(
        saving.current(),
        saving.current().serial(),
        saving.reconciled().sheet(),
        saving.remarks(),
        conflicts);
  }
}
