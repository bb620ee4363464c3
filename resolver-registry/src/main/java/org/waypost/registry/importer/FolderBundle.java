package org.waypost.registry.importer;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;

/**
 * A batch that is not zipped: one file of records, and the attachments in its folder. A file that
 * came {@code alone}, as an upload does, has none.
 */
record FolderBundle(Path file, String shownName, boolean alone) implements BatchBundle {
  record OnDisk(Path path, String name) implements Part {
    @Override
    public long size() throws IOException {
      return Files.size(path);
    }

    @Override
    public InputStream open() throws IOException {
      return Files.newInputStream(path);
    }
  }

  @Override
  public List<Part> candidates() {
    return List.of(new OnDisk(file, shownName));
  }

  @Override
  public Part named(Part from, String name) throws IOException {
    String relative = BatchBundle.resolve("", name);
    if (alone) {
      throw new BatchException(
          "'" + Text.excerpt(name) + "' did not come with the batch; upload both in one zip");
    }
    Path folder = requireNonNull(file.toAbsolutePath().getParent()).toRealPath();
    // The path is made from a URI, since a JVM in the C locale cannot otherwise handle a Chinese
    // name.
    Path path =
        Path.of(
            URI.create(
                folder.toUri()
                    + PercentEncoding.queryValue(relative)
                        .replace("%2F", "/")
                        .replace("+", "%20")));
    if (!Files.isRegularFile(path)) {
      throw new BatchException("there is no file '" + Text.excerpt(name) + "' beside the batch");
    }
    if (!path.toRealPath().startsWith(folder)) throw BatchBundle.outside(name);
    return new OnDisk(path, relative);
  }

  @Override
  public void close() {}
}
