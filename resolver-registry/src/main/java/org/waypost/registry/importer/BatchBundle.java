package org.waypost.registry.importer;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FilenameUtils;
import org.waypost.text.Text;

/**
 * The files of one import, in a zip or a folder: the files of records, and the attachments that
 * they name.
 */
interface BatchBundle extends Closeable {
  long LARGEST_FILE = 4L << 30;

  /** A file in the bundle; it can be opened more than once. */
  interface Part {
    /** Its path from the top of the bundle, with slashes. */
    String name();

    long size() throws IOException;

    InputStream open() throws IOException;
  }

  static BatchBundle of(Path file, String shownName, boolean alone) throws IOException {
    if (Files.isDirectory(file)) {
      throw new BatchException("this is a folder; name a file, or zip the folder");
    }
    if (!Files.exists(file)) throw new BatchException("there is no such file");
    return ZipBundle.isBatch(file)
        ? ZipBundle.open(file)
        : new FolderBundle(file, shownName, alone);
  }

  /** The parts that may hold records, in the order of their names. */
  List<Part> candidates();

  /**
   * Finds the attachment that a record in {@code from} names, or throws a {@link BatchException}.
   */
  Part named(Part from, String name) throws IOException;

  /** Resolves a name to a path within the bundle, and refuses one that leads outside it. */
  static String resolve(String from, String name) throws BatchException {
    String slashed = name.replace('\\', '/');
    String path =
        FilenameUtils.normalize(from.substring(0, from.lastIndexOf('/') + 1) + slashed, true);
    if (path == null || slashed.matches("(/|[A-Za-z]+:).*")) throw outside(name);
    return path;
  }

  static BatchException outside(String name) {
    return new BatchException(
        "'"
            + Text.excerpt(name)
            + "' lies outside the batch; put the file beside the batch or in its zip, and name it from there");
  }
}
