package org.waypost.web.admin;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ReadOnlyFileSystemException;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.waypost.registry.record.Attachment;

/** Keeps uploaded files between their preview and their use, in a folder that all nodes share. */
record PendingUploads(Path folder) {
  private static final Duration KEPT = Duration.ofDays(1);

  static PendingUploads ofRegistrant(StaffRequest request) {
    return new PendingUploads(request.app.files().resolve("uploads").resolve(request.registrant()));
  }

  /** Returns the id by which the file is found again. */
  String keep(SubmittedForm form) throws FormError {
    if (form.files().isEmpty()) {
      throw new FormError("no-file");
    }
    Part file = form.files().get(0);
    String id = UUID.randomUUID().toString();
    try (InputStream in = file.getInputStream()) {
      Files.createDirectories(folder);
      deleteExpired();
      Path home = Files.createDirectory(folder.resolve(id));
      // The name is kept as text, since the system's charset may not have its letters.
      Files.writeString(home.resolve("name"), SubmittedForm.nameOf(file));
      Files.copy(in, home.resolve("content"));
    } catch (IOException | ReadOnlyFileSystemException e) {
      throw new FormError("unwritable", folder);
    }
    return id;
  }

  /** Records that this registrant uploaded a stored file, so that its forms may attach it. */
  void vouchFor(Attachment file) throws IOException {
    Files.createDirectories(folder);
    deleteExpired();
    FileUtils.touch(voucher(file).toFile());
  }

  boolean vouchesFor(Attachment file) {
    return Files.exists(voucher(file));
  }

  private Path voucher(Attachment file) {
    return folder.resolve(file.sha256() + "-" + file.size());
  }

  record Upload(String name, Path file) {
    void discard() {
      FileUtils.deleteQuietly(requireNonNull(file.getParent()).toFile());
    }
  }

  Upload find(String id) throws FormError, IOException {
    deleteExpired();
    if (!id.matches("[0-9a-f-]{36}") || !Files.exists(folder.resolve(id).resolve("content"))) {
      throw new FormError("upload-gone");
    }
    return new Upload(
        Files.readString(folder.resolve(id).resolve("name")),
        folder.resolve(id).resolve("content"));
  }

  private void deleteExpired() throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    long oldest = Instant.now().minus(KEPT).toEpochMilli();
    try (Stream<Path> homes = Files.list(folder)) {
      homes
          .map(Path::toFile)
          .filter(home -> home.lastModified() < oldest)
          .forEach(FileUtils::deleteQuietly);
    }
  }
}
