package org.waypost.registry.importer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ProxyInputStream;
import org.waypost.text.Charsets;
import org.waypost.text.LegacyCharsets;
import org.waypost.text.Text;
import org.waypost.yaml.Folders;

/**
 * A zipped batch. No entry is unpacked under its own name, so a name cannot lead outside the
 * folder.
 */
final class ZipBundle implements BatchBundle {
  private static final int MOST_ENTRIES = 200_000;
  private static final long MOST_UNPACKED = 50L << 30;
  private static final long ALWAYS_UNPACKED = 100L << 20;
  private static final int MOST_GROWTH = 200;
  private static final Pattern RECORDS = Pattern.compile("(?is).*\\.(xml|csv|tsv|txt|xlsx?)");

  private final ZipFile zip;
  private final Map<String, Part> parts;

  private ZipBundle(ZipFile zip, Map<String, Part> parts) {
    this.zip = zip;
    this.parts = parts;
  }

  /** Whether the file is a zip, other than a workbook. */
  static boolean isBatch(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String magic = new String(in.readNBytes(4), ISO_8859_1);
      if (!magic.equals("PK\3\4") && !magic.equals("PK\5\6")) return false;
    }
    try (var zip = new java.util.zip.ZipFile(file.toFile(), ISO_8859_1)) {
      if (zip.size() > MOST_ENTRIES) {
        throw new BatchException("the zip has more than the limit of 200,000 files; split it");
      }
      return zip.getEntry("xl/workbook.xml") == null
          && zip.getEntry("META-INF/manifest.xml") == null;
    } catch (ZipException | EOFException e) {
      throw new BatchException(
          "the zip is damaged, locked or cut short (" + e.getMessage() + "); make it again");
    }
  }

  static ZipBundle open(Path file) throws IOException {
    ZipFile zip = ZipFile.builder().setPath(file).get();
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    double unpacked = entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum();
    if (unpacked > MOST_UNPACKED
        || unpacked > Math.max(ALWAYS_UNPACKED, MOST_GROWTH * Files.size(file))) {
      zip.close();
      throw new BatchException(
          "unpacked, the zip would pass the limit of 50 GB or of 200 times its size; split it");
    }
    ByteArrayOutputStream names = new ByteArrayOutputStream();
    entries.forEach(entry -> names.writeBytes(entry.getRawName()));
    Charset legacy =
        Charsets.strictly(names.toByteArray(), UTF_8) != null
            ? UTF_8
            : LegacyCharsets.guess(names.toByteArray());
    Map<String, Part> parts = new TreeMap<>();
    for (ZipArchiveEntry entry : entries) {
      // Windows writes names in its code page, and does not say which.
      boolean stated = entry.getNameSource() != ZipArchiveEntry.NameSource.NAME;
      String name =
          Text.clean(stated ? entry.getName() : new String(entry.getRawName(), legacy))
              .replace('\\', '/')
              .replaceFirst("^\\./", "");
      if (!entry.isDirectory()
          && !entry.isUnixSymlink()
          && !Folders.isLitter(name.substring(name.lastIndexOf('/') + 1))) {
        parts.put(name, new Zipped(zip, entry, name));
      }
    }
    return new ZipBundle(zip, parts);
  }

  @Override
  public List<Part> candidates() {
    return parts.values().stream()
        .filter(part -> parts.size() == 1 || RECORDS.matcher(part.name()).matches())
        .toList();
  }

  @Override
  public Part named(Part from, String name) throws IOException {
    Part part = parts.get(BatchBundle.resolve(from.name(), name));
    if (part == null) {
      throw new BatchException("there is no file '" + Text.excerpt(name) + "' in the zip");
    }
    return part;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private record Zipped(ZipFile zip, ZipArchiveEntry entry, String name) implements Part {
    @Override
    public long size() {
      return entry.getSize();
    }

    /**
     * Opens the entry, and fails if it exceeds its stated size, since the limits were checked
     * against that.
     */
    @Override
    public InputStream open() throws IOException {
      CheckedInputStream checked = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
      return new ProxyInputStream(checked) {
        private long count;

        @Override
        protected void afterRead(int read) throws IOException {
          count += Math.max(read, 0);
          if (count > entry.getSize()
              || (read < 0 && checked.getChecksum().getValue() != entry.getCrc())) {
            throw new BatchException(
                "'" + Text.excerpt(name) + "' is damaged in the zip; make the zip again");
          }
        }
      };
    }
  }
}
