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
import org.waypost.registry.edit.RecordForm;
import org.waypost.registry.edit.SaveResult;
import org.waypost.registry.importer.BatchImport;
import org.waypost.registry.importer.DraftRecord;
import org.waypost.registry.importer.FieldMapping;
import org.waypost.registry.importer.ImportField;
import org.waypost.registry.importer.ImportOptions;
import org.waypost.registry.importer.ImportRemark;
import org.waypost.registry.importer.ImportReport;
import org.waypost.registry.record.Attachment;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.staff.AuditLog;
import org.waypost.store.FileStore;
import org.waypost.store.StoreException;
import org.waypost.text.Phrase;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Refusal;

/** Adds a record, or with {@code id=} edits one. */
public final class RecordEditorPage implements StaffPage {
  /**
   * What the form shows.
   *
   * @param item null for a new record
   * @param serial the version of the record that the form was filled from
   * @param conflicts the fields that someone else has changed too; {@code item} has that person's
   *     values
   */
  public record View(
      @Nullable RegistryRecord item,
      long serial,
      RecordForm recordForm,
      List<ImportRemark> remarks,
      List<ImportField> conflicts) {
    public List<ImportRemark> on(ImportField field) {
      return remarks.stream().filter(remark -> fieldOf(remark) == field).toList();
    }

    private static ImportField fieldOf(ImportRemark remark) {
      ImportField field = requireNonNullElse(ImportField.named(remark.field()), ImportField.TITLE);
      return field == ImportField.ORCID || field == ImportField.AFFILIATION
          ? ImportField.CREATOR
          : field;
    }

    public String theirs(ImportField field) {
      return RecordForm.of(requireNonNull(item)).describe(field);
    }
  }

  RecordEditorPage() {}

  @Override
  public void show(StaffRequest request) throws IOException, Refusal {
    RegistryRecord item = item(request);
    long serial = item == null ? 0 : item.serial();
    RecordForm recordForm =
        item == null
            ? RecordFormInputs.read(request.form(), List.of())
            : version(request, item, request.form().number("version", serial));
    send(
        request,
        new View(
            item,
            serial,
            recordForm,
            item == null ? List.of() : recordForm.draft().remarks(),
            List.of()));
  }

  private static @Nullable RegistryRecord item(StaffRequest request) throws Refusal {
    return request.form().get("id").isEmpty()
        ? null
        : new RegistrantView(request).own(request.form().get("id"));
  }

  private static RecordForm version(StaffRequest request, RegistryRecord item, long serial)
      throws Refusal {
    if (serial == item.serial()) {
      return RecordForm.of(item);
    }
    return new RegistrantView(request)
        .store().history(item).stream()
            .filter(each -> each.serial() == serial)
            .map(each -> RecordForm.of(each.collection(), each.metadata()))
            .findFirst()
            .orElseThrow(() -> new Refusal(ErrorCode.NOT_FOUND));
  }

  private static void send(StaffRequest request, View view) throws IOException {
    request.send(out -> JteeditorGenerated.render(out, null, request, view));
  }

  @Override
  public void act(StaffRequest request) throws IOException, Refusal {
    RegistryRecord item = item(request);
    RegistrantView registrantView = new RegistrantView(request);
    RecordForm sent = RecordFormInputs.read(request.form(), store(request));
    RecordForm recordForm = new RecordForm(sent.fields(), ownFiles(request, item, sent.files()));
    View view =
        new View(item, request.form().number("serial", 0), recordForm, List.of(), List.of());
    try {
      if (!recordForm.equals(sent)) {
        throw new FormError("upload-gone");
      }
      if (!request.form().has("more")) {
        registrantView.collection(recordForm.first(ImportField.COLLECTION));
        view =
            item == null
                ? add(request, recordForm)
                : save(request, item, version(request, item, view.serial()), recordForm);
      }
    } catch (FormError formError) {
      request.failed(formError);
    }
    if (view != null) {
      send(request, view);
    }
  }

  /**
   * Keeps only files that the record has had or the registrant has uploaded. A form names files by
   * their hashes, and could otherwise attach another registrant's.
   */
  private static List<Attachment> ownFiles(
      StaffRequest request, @Nullable RegistryRecord item, List<Attachment> named) {
    Set<Attachment> had =
        Stream.ofNullable(item)
            .flatMap(each -> new RegistrantView(request).store().history(each).stream())
            .flatMap(version -> version.metadata().files().stream())
            .collect(Collectors.toSet());
    return named.stream()
        .filter(file -> had.contains(file) || PendingUploads.ofRegistrant(request).vouchesFor(file))
        .toList();
  }

  /**
   * Stores the uploads before validation, so that a form that comes back with an error still has
   * its files.
   */
  private static List<Attachment> store(StaffRequest request) {
    List<Attachment> stored = new ArrayList<>();
    try (FileStore.StagedFiles staged = new FileStore(request.app.files()).stage()) {
      for (Part file : request.form().files()) {
        try (InputStream in = file.getInputStream()) {
          stored.add(staged.add(SubmittedForm.nameOf(file), in));
        }
      }
      staged.keep();
      for (Attachment file : stored) {
        PendingUploads.ofRegistrant(request).vouchFor(file);
      }
    } catch (IOException e) {
      throw new StoreException("cannot store files in " + request.app.files(), e);
    }
    return stored;
  }

  /** Returns the form to show again, or null if the record was added. */
  private static @Nullable View add(StaffRequest request, RecordForm recordForm) throws FormError {
    RegistrantView registrantView = new RegistrantView(request);
    ImportOptions options =
        new ImportOptions(
            request.registrant(),
            "",
            request.form().get("scheme").equals("cadal"),
            FieldMapping.STANDARD,
            null,
            List.of(),
            null,
            null,
            null,
            false);
    DraftRecord draft = recordForm.draft();
    ImportPreview preview =
        registrantView.withLockTimeout(
            waiting ->
                ImportPreview.of(
                    waiting,
                    listener ->
                        new BatchImport(
                                registrantView.store(),
                                request.context.recordAddresses(),
                                options,
                                listener)
                            .add(draft, recordForm.files(), request.account().name())));
    if (draft.hasErrors()) {
      request.failed(new FormError("fields"));
      return new View(null, 0, recordForm, draft.remarks(), List.of());
    }
    ImportPreview.Line added = preview.lines().get(0);
    if (added.outcome() != ImportReport.Outcome.NEW) {
      throw new FormError(409, Phrase.of("mistake.exists", added.item().id()));
    }
    request.audit(AuditLog.Action.ADD_RECORD, added.item().id());
    request.goTo("/record", "id", added.item().id(), "done", "saved");
    return null;
  }

  private static @Nullable View save(
      StaffRequest request, RegistryRecord item, RecordForm base, RecordForm ours)
      throws FormError {
    SaveResult result =
        new RegistrantView(request)
            .change("edit", change -> SaveResult.of(change, item.id(), base, ours));
    if (result.isSaved()) {
      if (result.current().serial() != item.serial()) {
        request.audit(AuditLog.Action.EDIT_RECORD, item.id());
      }
      request.goTo("/record", "id", item.id(), "done", result.merged() ? "merged" : "saved");
      return null;
    }
    List<ImportField> conflicts = result.edits().conflicts();
    request.failed(
        conflicts.isEmpty()
            ? new FormError("fields")
            : new FormError(409, Phrase.of("mistake.conflict")));
    return new View(
        result.current(),
        result.current().serial(),
        result.edits().form(),
        result.remarks(),
        conflicts);
  }
}
