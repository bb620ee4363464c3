package org.waypost.web.admin;

import static org.waypost.staff.report.DisplayTable.row;

import gg.jte.generated.precompiled.admin.JteholdingsGenerated;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.config.KnowledgeBase;
import org.waypost.config.KnowledgeBaseLoader;
import org.waypost.config.PackageSettings;
import org.waypost.holdings.Column;
import org.waypost.resolve.RegistryCopies;
import org.waypost.staff.AuditLog;
import org.waypost.staff.report.DisplayTable;
import org.waypost.text.Phrase;
import org.waypost.upkeep.HoldingsDiff;
import org.waypost.upkeep.HoldingsReplacement;
import org.waypost.yaml.ConfigException;
import org.waypost.yaml.Folders;

/** Takes a KBART file, shows what it would change, and then applies it. */
public final class HoldingsPage implements StaffPage {
  private static final int TITLES_LISTED = 200;

  /**
   * What applying the uploaded file would change.
   *
   * @param name the file in {@code holdings/} that would be made or replaced
   * @param version that file's size and time, to detect a change between the preview and applying
   */
  public record Preview(
      String name,
      String version,
      Phrase summary,
      List<Phrase> cautions,
      boolean usable,
      List<DisplayTable> tables) {}

  private record Planned(
      PendingUploads.Upload upload, Path file, HoldingsReplacement replacement) {}

  HoldingsPage() {}

  private static Path folder(StaffRequest request) {
    return request.context.base().setup().folder().resolve("holdings");
  }

  private static PendingUploads uploads(StaffRequest request) {
    return new PendingUploads(folder(request).resolve(".uploads"));
  }

  @Override
  public void show(StaffRequest request) throws IOException {
    List<SelectOption> files = new ArrayList<>(request.choices("replace.", ""));
    files.addAll(
        SelectOption.named(
            Folders.files(folder(request)).stream()
                .map(file -> file.getFileName().toString())
                .toList()));
    Preview preview = preview(request);
    request.send(out -> JteholdingsGenerated.render(out, null, request, files, preview));
  }

  private static @Nullable Preview preview(StaffRequest request) throws IOException {
    try {
      return request.form().has("upload") ? describe(request, planned(request)) : null;
    } catch (FormError formError) {
      request.failed(formError);
      return null;
    }
  }

  private static Planned planned(StaffRequest request) throws FormError, IOException {
    PendingUploads.Upload upload = uploads(request).find(request.form().get("upload"));
    String replaced = request.form().get("replace");
    Path file;
    try {
      file =
          replaced.isEmpty()
              ? folder(request).resolve(upload.name())
              : Folders.files(folder(request)).stream()
                  .filter(each -> each.getFileName().toString().equals(replaced))
                  .findFirst()
                  .orElseThrow(() -> new FormError("no-package", replaced));
    } catch (InvalidPathException e) {
      throw new FormError("file-name", upload.name());
    }
    checkName(request, file.getFileName().toString());
    PackageSettings listed = request.context.settings().packageFor(file.getFileName().toString());
    try {
      return new Planned(
          upload,
          file,
          HoldingsReplacement.of(file, upload.file(), listed == null ? null : listed.charset()));
    } catch (ConfigException e) {
      throw new FormError("unusable", upload.name(), e.problem());
    }
  }

  private static void checkName(StaffRequest request, String name) throws FormError {
    String id = KnowledgeBaseLoader.packageId(name);
    if (Folders.isLitter(name) || id.equals(RegistryCopies.PACKAGE)) {
      throw new FormError("file-name", name);
    }
    List<String> alike =
        Folders.files(folder(request)).stream()
            .map(file -> file.getFileName().toString())
            .filter(other -> KnowledgeBaseLoader.packageId(other).equalsIgnoreCase(id))
            .toList();
    if (!alike.isEmpty() && !alike.contains(name)) {
      throw new FormError("same-package", name, alike.get(0));
    }
  }

  private static Preview describe(StaffRequest request, Planned planned) throws IOException {
    KnowledgeBase base = request.context.base();
    HoldingsReplacement next = planned.replacement();
    String name = planned.file().getFileName().toString();
    HoldingsDiff changes = next.changes();
    List<Phrase> cautions = new ArrayList<>();
    if (next.after().isCutShort()) {
      cautions.add(Phrase.of("holdings.cut-short"));
    }
    if (next.losesHalf()) {
      cautions.add(Phrase.of("holdings.loses-half"));
    }
    Column lost = next.lostColumn();
    if (lost != null) {
      cautions.add(Phrase.of("holdings.loses-column", lost.key()));
    }
    PackageSettings listed = base.settings().packageFor(name);
    if (listed != null && listed.url() != null) {
      cautions.add(Phrase.of("holdings.fetched"));
    }
    return new Preview(
        name,
        version(planned.file()),
        Phrase.of(
            "holdings.summary",
            Phrase.of(Files.exists(planned.file()) ? "holdings.replaces" : "holdings.adds", name),
            next.after().size(),
            next.rowsBefore(),
            changes.added().size(),
            changes.dropped().size(),
            changes.changed().size()),
        cautions,
        !next.after().isCutShort(),
        List.of(
            StatusPage.problems(
                request,
                next.problems(base, base.resolver().embargoDay(), StatusPage.VALUES_QUOTED)),
            titles(request, "dropped", changes.dropped()),
            titles(request, "changed", changes.changed()),
            titles(request, "added", changes.added())));
  }

  private static DisplayTable titles(StaffRequest request, String key, List<String> titles) {
    List<String> shown = new ArrayList<>(titles.subList(0, Math.min(TITLES_LISTED, titles.size())));
    if (shown.size() < titles.size()) {
      shown.add(request.say("staff.more", titles.size() - shown.size()));
    }
    return DisplayTable.of(key, "title", shown, title -> row(title));
  }

  private static String version(Path file) throws IOException {
    return Files.exists(file)
        ? Files.size(file) + "-" + Files.getLastModifiedTime(file).toMillis()
        : "none";
  }

  @Override
  public void act(StaffRequest request) throws FormError, IOException {
    if (!request.form().has("version")) {
      request.goTo(
          "/holdings",
          "upload",
          uploads(request).keep(request.form()),
          "replace",
          request.form().get("replace"));
      return;
    }
    Planned planned = planned(request);
    Path file = planned.file();
    if (planned.replacement().after().isCutShort()) {
      throw new FormError(400, Phrase.of("holdings.cut-short"));
    }
    if (!version(file).equals(request.form().get("version"))) {
      throw new FormError(409, Phrase.of("mistake.changed-meanwhile"));
    }
    try {
      if (Files.exists(file)) {
        Files.copy(
            file,
            Files.createDirectories(folder(request).resolve(".previous"))
                .resolve(file.getFileName()),
            StandardCopyOption.REPLACE_EXISTING);
      }
      Files.move(planned.upload().file(), file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new FormError("unwritable", folder(request));
    }
    planned.upload().discard();
    request.audit(
        AuditLog.Action.REPLACE_HOLDINGS,
        "%s ← %s (%d)"
            .formatted(
                file.getFileName(), planned.upload().name(), planned.replacement().after().size()));
    request.goTo("/holdings", "done", "applied");
  }
}
