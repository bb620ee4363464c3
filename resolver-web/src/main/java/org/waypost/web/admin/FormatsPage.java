package org.waypost.web.admin;

import gg.jte.generated.precompiled.admin.JteformatsGenerated;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ReadOnlyFileSystemException;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import org.apache.commons.io.IOUtils;
import org.waypost.registry.importer.FieldMapping;
import org.waypost.registry.record.Sha256;
import org.waypost.staff.AuditLog;
import org.waypost.text.Phrase;
import org.waypost.yaml.ConfigException;
import org.yaml.snakeyaml.reader.UnicodeReader;

/** Edits a registrant's own import formats, which are files in {@code conf/formats}. */
final class FormatsPage implements StaffPage {
  private static final String NAME = "[A-Za-z0-9][A-Za-z0-9_-]{0,63}";
  private static final String EXAMPLE =
      """
      fields:
        Headline: {to: title, required: true}
        Photographer: {to: creator, split: ";"}
        Link: resolution
        Place: {default: Unknown}
        Year: date
      joined:
        - {to: coverage, fields: [Place, Year], with: ", "}
      fixed:
        type: Image
      """;

  @Override
  public void show(StaffRequest request) throws IOException {
    List<String> names =
        FieldMapping.names(request.context.base().setup().folder(), request.registrant());
    String name = request.form().get("name");
    String saved = names.contains(name) ? read(file(request, name)) : "";
    String text =
        request.exchange.isPost()
            ? request.form().verbatim("text", 0)
            : saved.isEmpty() ? EXAMPLE : saved;
    boolean clash =
        request.exchange.isPost() && !version(saved).equals(request.form().get("version"));
    request.send(
        out ->
            JteformatsGenerated.render(
                out, null, request, names, text, version(saved), clash ? saved : ""));
  }

  private static Path file(StaffRequest request, String name) {
    return FieldMapping.file(request.context.base().setup().folder(), request.registrant(), name);
  }

  private static String read(Path file) throws IOException {
    if (!Files.exists(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return IOUtils.toString(new UnicodeReader(in));
    }
  }

  private static String version(String text) {
    return Long.toHexString(Sha256.hash(text));
  }

  @Override
  public synchronized void act(StaffRequest request) throws FormError, IOException {
    SubmittedForm form = request.form();
    String name = form.get("name");
    if (!name.matches(NAME)
        && !FieldMapping.names(request.context.base().setup().folder(), request.registrant())
            .contains(name)) {
      throw new FormError("format-name");
    }
    Path file = file(request, name);
    if (!version(read(file)).equals(form.get("version"))) {
      throw new FormError(409, Phrase.of("mistake.changed-meanwhile"));
    }
    boolean remove = form.get("do").equals("remove");
    try {
      if (remove) {
        Files.deleteIfExists(file);
      } else {
        save(file, form.verbatim("text", 0).replace("\r\n", "\n"));
      }
    } catch (ConfigException e) {
      throw new FormError("format", e.line(), e.problem());
    } catch (IOException | ReadOnlyFileSystemException e) {
      throw new FormError("unwritable", file);
    }
    request.audit(
        remove ? AuditLog.Action.REMOVE_FORMAT : AuditLog.Action.SAVE_FORMAT,
        request.registrant() + " " + name);
    request.goTo("/formats", "name", remove ? "" : name, "done", remove ? "removed" : "saved");
  }

  private static void save(Path file, String text) throws IOException {
    Path part = Files.createDirectories(file.getParent()).resolve(UUID.randomUUID() + ".part");
    try {
      FieldMapping.read(Files.writeString(part, text));
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }
}
