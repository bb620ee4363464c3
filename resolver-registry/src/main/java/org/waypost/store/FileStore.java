package org.waypost.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.util.HexFormat;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.Attachment;
import org.waypost.registry.record.Sha256;
import org.waypost.yaml.Folders;

/**
 * Stores records' files under their SHA-256 hashes. A file is never changed or removed, so a backup
 * needs no lock.
 */
public record FileStore(Path folder) {
  /** What {@link #check} finds. */
  public enum State {
    SOUND,
    MISSING,
    CHANGED
  }

  public Path path(Attachment file) {
    return folder.resolve(file.sha256().substring(0, 2)).resolve(file.sha256());
  }

  public State check(Attachment file) throws IOException {
    if (!Files.isRegularFile(path(file))) return State.MISSING;
    try (InputStream in = Files.newInputStream(path(file))) {
      return copy(file.name(), in, OutputStream.nullOutputStream()).equals(file)
          ? State.SOUND
          : State.CHANGED;
    }
  }

  private static Attachment copy(String name, InputStream in, OutputStream out) throws IOException {
    DigestInputStream digested = new DigestInputStream(in, Sha256.newDigest());
    long size = digested.transferTo(out);
    return new Attachment(
        name, HexFormat.of().formatHex(digested.getMessageDigest().digest()), size);
  }

  public StagedFiles stage() {
    return new StagedFiles(this);
  }

  /** Files that wait in a temporary folder until their batch is known to be good. */
  public static final class StagedFiles implements AutoCloseable {
    private final FileStore store;
    private @Nullable Path waiting;

    private StagedFiles(FileStore store) {
      this.store = store;
    }

    public Attachment add(String name, InputStream in) throws IOException {
      if (waiting == null) {
        waiting = Files.createDirectories(store.folder.resolve("arriving-" + UUID.randomUUID()));
      }
      Path part = waiting.resolve("part");
      Attachment file;
      try (FileChannel out =
          FileChannel.open(
              part,
              StandardOpenOption.CREATE,
              StandardOpenOption.TRUNCATE_EXISTING,
              StandardOpenOption.WRITE)) {
        file = copy(name, in, Channels.newOutputStream(out));
        out.force(true);
      }
      Files.move(part, waiting.resolve(file.sha256()), StandardCopyOption.REPLACE_EXISTING);
      return file;
    }

    /**
     * Moves the files into the store. One that is there already is replaced, which repairs it if it
     * was damaged.
     */
    public void keep() throws IOException {
      if (waiting == null) return;
      for (Path file : Folders.files(waiting)) {
        Path home = store.path(new Attachment("", file.getFileName().toString(), 0));
        Files.createDirectories(home.getParent());
        Files.move(file, home, StandardCopyOption.ATOMIC_MOVE);
      }
    }

    @Override
    public void close() throws IOException {
      if (waiting != null) PathUtils.deleteDirectory(waiting);
    }
  }
}
