package org.waypost.yaml;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waypost.text.Text;

/** Lists the files of a folder, on disk or shipped in the jar. */
public final class Folders {
  private static final List<String> UNFINISHED =
      List.of("~", ".tmp", ".part", ".filepart", ".crdownload", ".swp", ".bak");

  private Folders() {}

  /** A file or folder under {@code org/waypost/} on the class path. */
  public static synchronized Path shipped(String name) {
    try {
      URI uri = requireNonNull(Folders.class.getResource("/org/waypost/" + name), name).toURI();
      if (uri.getScheme().equals("jar")) mount(uri);
      return Path.of(uri);
    } catch (URISyntaxException | IOException e) {
      throw new IllegalStateException("cannot read " + name + " from the jar", e);
    }
  }

  private static void mount(URI jar) throws IOException {
    try {
      FileSystems.getFileSystem(jar);
    } catch (FileSystemNotFoundException first) {
      FileSystems.newFileSystem(jar, Map.of());
    }
  }

  /** The files in name order, without those that editors and downloads leave lying about. */
  public static List<Path> files(Path folder) {
    return entries(folder).stream().filter(Files::isRegularFile).sorted().toList();
  }

  /**
   * As {@link #files}, but in any order and with folders too, so that no file has to be looked at.
   */
  public static List<Path> entries(Path folder) {
    if (!Files.isDirectory(folder)) return List.of();
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(path -> !isLitter(path.getFileName().toString())).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new ConfigException(folder.toString(), 0, "cannot be listed; check its permissions");
    }
  }

  public static List<Path> yamlFiles(Path folder) {
    return files(folder).stream()
        .filter(path -> path.toString().matches("(?is).*\\.ya?ml"))
        .toList();
  }

  public static boolean isLitter(String fileName) {
    String name = Text.lower(fileName);
    return name.startsWith(".")
        || name.startsWith("~")
        || name.equals("thumbs.db")
        || name.equals("desktop.ini")
        || UNFINISHED.stream().anyMatch(name::endsWith);
  }
}
