package org.waypost.upkeep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.config.PackageSettings;
import org.waypost.holdings.Column;
import org.waypost.holdings.Holdings;
import org.waypost.text.WebAddress;
import org.waypost.upkeep.ConditionalDownload.Version;
import org.waypost.yaml.ConfigException;

/** Replaces a package's file by the provider's current one, if that is whole and plausible. */
public final class HoldingsUpdate {
  public sealed interface Outcome {}

  public record Unchanged() implements Outcome {}

  public record Replaced(int rows, HoldingsDiff changes) implements Outcome {}

  /** The old file, if there was one, is untouched. */
  public record Refused(String reason) implements Outcome {}

  private final Path holdings;
  private final Path versions;
  private final boolean force;

  /** With {@code force}, files are fetched in any case, and accepted however much they shrank. */
  public HoldingsUpdate(Path conf, Path data, boolean force) {
    this.holdings = conf.resolve("holdings");
    this.versions = data.resolve("downloads");
    this.force = force;
  }

  public Outcome run(PackageSettings listed) {
    String url = requireNonNull(listed.url());
    Path file = holdings.resolve(listed.file());
    // Beside the file, so that the move is atomic, and hidden, so that a server does not load it.
    Path fetched = holdings.resolve("." + ProcessHandle.current().pid() + "." + listed.file());
    try {
      Files.createDirectories(holdings);
      Files.createDirectories(versions);
      try {
        Version version =
            ConditionalDownload.fetch(url, force ? Version.NONE : known(url, file), fetched);
        if (version == null) {
          return new Unchanged();
        }
        Outcome outcome = replace(file, fetched, listed.charset());
        if (!(outcome instanceof Refused)) {
          remember(url, file, version);
        }
        return outcome;
      } finally {
        Files.deleteIfExists(fetched);
      }
    } catch (ConfigException e) {
      return new Refused("what " + WebAddress.host(url) + " sent is unusable: " + e.problem());
    } catch (FileSystemException e) {
      return new Refused("cannot write " + e.getFile() + "; check its permissions");
    } catch (IOException e) {
      // Only the host is named, since such addresses often hold a key.
      return new Refused("cannot fetch from " + WebAddress.host(url) + ": " + e.getMessage());
    }
  }

  private Outcome replace(Path file, Path fetched, @Nullable Charset charset) throws IOException {
    if (Files.exists(file) && Files.mismatch(file, fetched) < 0) {
      return new Unchanged();
    }
    HoldingsReplacement next = HoldingsReplacement.of(file, fetched, charset);
    Holdings after = next.after();
    if (after.isCutShort()) {
      return new Refused("the new file ends in the middle of a row");
    }
    if (!force && next.losesHalf()) {
      return new Refused(
          "the new file has %d rows, less than half of the %d now held; if that is right, run again with --force"
              .formatted(after.size(), next.rowsBefore()));
    }
    Column lost = force ? null : next.lostColumn();
    if (lost != null) {
      return new Refused(
          "the new file has nothing in "
              + lost.key()
              + ", which the old one has; if that is right, run again with --force");
    }
    HoldingsDiff changes = next.changes();
    Files.move(fetched, file, StandardCopyOption.ATOMIC_MOVE);
    return new Replaced(after.size(), changes);
  }

  /** A version counts only while address and file are those that it was noted for. */
  private Version known(String url, Path file) throws IOException {
    Path note = versions.resolve(file.getFileName());
    List<String> lines =
        Files.exists(note) && Files.exists(file) ? Files.readAllLines(note, ISO_8859_1) : List.of();
    return lines.size() == 3 && lines.get(0).equals(stamp(url, file))
        ? new Version(lines.get(1), lines.get(2))
        : Version.NONE;
  }

  private void remember(String url, Path file, Version version) throws IOException {
    Files.write(
        versions.resolve(file.getFileName()),
        List.of(stamp(url, file), version.etag(), version.lastModified()),
        ISO_8859_1);
  }

  private static String stamp(String url, Path file) throws IOException {
    return url.hashCode() + " " + Files.size(file) + " " + Files.getLastModifiedTime(file);
  }
}
