package org.waypost.web.admin;

import static org.waypost.staff.report.Table.row;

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
import org.waypost.resolve.Copies;
import org.waypost.staff.Audit;
import org.waypost.staff.report.Table;
import org.waypost.text.Phrase;
import org.waypost.upkeep.Changes;
import org.waypost.upkeep.Replacement;
import org.waypost.yaml.ConfigException;
import org.waypost.yaml.Folders;

/** Takes a KBART file, shows what it would change, and then applies it. */
public final class HoldingsPage implements StaffPage {
  private static final int TITLES_LISTED = 200;

  /**
   * What applying would do.
   *
   * @param name the file in {@code holdings/} that would be made or replaced
   * @param version of that file, so that what is applied is what was previewed
   */
  public record Preview(
      String name,
      String version,
      Phrase summary,
      List<Phrase> cautions,
      boolean usable,
      List<Table> tables) {}

  private record Planned(Uploads.Upload upload, Path file, Replacement replacement) {}

  HoldingsPage() {}

  private static Path folder(Desk desk) {
    return desk.exchange.base().setup().folder().resolve("holdings");
  }

  private static Uploads uploads(Desk desk) {
    return new Uploads(folder(desk).resolve(".uploads"));
  }

  @Override
  public void show(Desk desk) throws IOException {
    List<Choice> files = new ArrayList<>(desk.choices("replace.", ""));
    files.addAll(
        Choice.named(
            Folders.files(folder(desk)).stream()
                .map(file -> file.getFileName().toString())
                .toList()));
    Preview preview = preview(desk);
    desk.send(out -> JteholdingsGenerated.render(out, null, desk, files, preview));
  }

  private static @Nullable Preview preview(Desk desk) throws IOException {
    try {
      return desk.form().has("upload") ? describe(desk, planned(desk)) : null;
    } catch (Mistake mistake) {
      desk.failed(mistake);
      return null;
    }
  }

  private static Planned planned(Desk desk) throws Mistake, IOException {
    Uploads.Upload upload = uploads(desk).find(desk.form().get("upload"));
    String replaced = desk.form().get("replace");
    Path file;
    try {
      file =
          replaced.isEmpty()
              ? folder(desk).resolve(upload.name())
              : Folders.files(folder(desk)).stream()
                  .filter(each -> each.getFileName().toString().equals(replaced))
                  .findFirst()
                  .orElseThrow(() -> new Mistake("no-package", replaced));
    } catch (InvalidPathException e) {
      throw new Mistake("file-name", upload.name());
    }
    checkName(desk, file.getFileName().toString());
    PackageSettings listed =
        desk.exchange.base().settings().packageFor(file.getFileName().toString());
    try {
      return new Planned(
          upload,
          file,
          Replacement.of(file, upload.file(), listed == null ? null : listed.charset()));
    } catch (ConfigException e) {
      throw new Mistake("unusable", upload.name(), e.problem());
    }
  }

  private static void checkName(Desk desk, String name) throws Mistake {
    String id = KnowledgeBaseLoader.packageId(name);
    if (Folders.isLitter(name) || id.equals(Copies.PACKAGE)) {
      throw new Mistake("file-name", name);
    }
    List<String> alike =
        Folders.files(folder(desk)).stream()
            .map(file -> file.getFileName().toString())
            .filter(other -> KnowledgeBaseLoader.packageId(other).equalsIgnoreCase(id))
            .toList();
    if (!alike.isEmpty() && !alike.contains(name)) {
      throw new Mistake("same-package", name, alike.get(0));
    }
  }

  private static Preview describe(Desk desk, Planned planned) throws IOException {
    KnowledgeBase base = desk.exchange.base();
    Replacement next = planned.replacement();
    String name = planned.file().getFileName().toString();
    Changes changes = next.changes();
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
            StatePage.problems(
                desk, next.problems(base, base.resolver().embargoDay(), StatePage.VALUES_QUOTED)),
            titles(desk, "dropped", changes.dropped()),
            titles(desk, "changed", changes.changed()),
            titles(desk, "added", changes.added())));
  }

  private static Table titles(Desk desk, String key, List<String> titles) {
    List<String> shown = new ArrayList<>(titles.subList(0, Math.min(TITLES_LISTED, titles.size())));
    if (shown.size() < titles.size()) {
      shown.add(desk.say("staff.more", titles.size() - shown.size()));
    }
    return Table.of(key, "title", shown, title -> row(title));
  }

  private static String version(Path file) throws IOException {
    return Files.exists(file)
        ? Files.size(file) + "-" + Files.getLastModifiedTime(file).toMillis()
        : "none";
  }

  @Override
  public void act(Desk desk) throws Mistake, IOException {
    if (!desk.form().has("version")) {
      desk.goTo(
          "/holdings",
          "upload",
          uploads(desk).keep(desk.form()),
          "replace",
          desk.form().get("replace"));
      return;
    }
    Planned planned = planned(desk);
    Path file = planned.file();
    if (planned.replacement().after().isCutShort()) {
      throw new Mistake(400, Phrase.of("holdings.cut-short"));
    }
    if (!version(file).equals(desk.form().get("version"))) {
      throw new Mistake(409, Phrase.of("mistake.changed-meanwhile"));
    }
    try {
      if (Files.exists(file)) {
        Files.copy(
            file,
            Files.createDirectories(folder(desk).resolve(".previous")).resolve(file.getFileName()),
            StandardCopyOption.REPLACE_EXISTING);
      }
      Files.move(planned.upload().file(), file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new Mistake("unwritable", folder(desk));
    }
    planned.upload().discard();
    desk.audit(
        Audit.Action.REPLACE_HOLDINGS,
        "%s ← %s (%d)"
            .formatted(
                file.getFileName(), planned.upload().name(), planned.replacement().after().size()));
    desk.goTo("/holdings", "done", "applied");
  }
}
