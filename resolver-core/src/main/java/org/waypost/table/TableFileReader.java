package org.waypost.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;
import org.waypost.yaml.Folders;

/**
 * Reads the tables in delimited text, a workbook, a zip or a gzip file, within size limits. The
 * format is detected from the content, not from the name.
 */
public final class TableFileReader {
  public static final long MOST_BYTES = 1L << 30;

  /** How far to look for the header. A title above it takes only a few lines. */
  static final int MOST_LINES_ABOVE_HEADER = 100;

  private static final int MOST_LAYERS = 3;

  private final @Nullable Charset charset;
  private final TableHandler handler;

  private TableFileReader(@Nullable Charset charset, TableHandler handler) {
    this.charset = charset;
    this.handler = handler;
  }

  /** Reads every table in the file. Without a charset, it is found from the bytes. */
  public static void read(Path file, @Nullable Charset charset, TableHandler handler)
      throws IOException {
    if (Files.size(file) > MOST_BYTES) throw tooLarge();
    try {
      new TableFileReader(charset, handler).file(file, "", 0);
    } catch (ZipException | EOFException e) {
      throw new TableException(
          0,
          "the archive is damaged, locked or cut short (" + e.getMessage() + "); fetch it again");
    }
  }

  private void file(Path file, String part, int layer) throws IOException {
    byte[] magic;
    try (InputStream in = Files.newInputStream(file)) {
      magic = in.readNBytes(4);
    }
    if (isZip(magic)) {
      zip(file, layer);
      return;
    }
    try (InputStream in = Files.newInputStream(file)) {
      stream(in, part, layer);
    }
  }

  private void stream(InputStream source, String part, int layer) throws IOException {
    if (layer > MOST_LAYERS) {
      throw new TableException(0, "archives are nested too deeply; unpack the file");
    }
    InputStream in = new BufferedInputStream(source);
    in.mark(4);
    byte[] magic = in.readNBytes(4);
    in.reset();
    if (startsWith(magic, 0x1F, 0x8B)) {
      try (InputStream unpacked = new GZIPInputStream(in, 1 << 16)) {
        stream(bounded(unpacked), part, layer + 1);
      }
    } else if (isZip(magic)) {
      // A zip's table of contents is at its end, so it has to be a file.
      Path copy = Files.createTempFile("waypost", ".zip");
      try {
        Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
        file(copy, part, layer);
      } finally {
        Files.delete(copy);
      }
    } else if (startsWith(magic, 0xD0, 0xCF, 0x11, 0xE0)) {
      if (part.isEmpty()) {
        throw new TableException(
            0, "this is an old (.xls) or locked workbook; save it as .xlsx without a password");
      }
    } else {
      new DelimitedTextReader(LineReader.open(in, charset, handler), handler).read(part);
    }
  }

  private void zip(Path file, int layer) throws IOException {
    // Names are UTF-8 only where an entry says so.
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      List<ZipEntry> entries =
          zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry.class::cast).toList();
      refuseIfTooLarge(zip, entries);
      if (zip.getEntry("xl/workbook.xml") != null) {
        XlsxReader.read(file, handler);
        return;
      }
      if (zip.getEntry("content.xml") != null) {
        throw new TableException(0, "this is an OpenDocument file; save it as .xlsx or as text");
      }
      for (ZipEntry entry : entries) {
        String name = entry.getName();
        if (Folders.isLitter(name.substring(name.lastIndexOf('/') + 1))) continue;
        try (InputStream in = zip.getInputStream(entry)) {
          stream(in, Text.clean(name), layer + 1);
        }
      }
    }
  }

  /**
   * Checks the sizes that the zip states, and then counts the real bytes, since those sizes may be
   * false.
   */
  private static void refuseIfTooLarge(ZipFile zip, List<ZipEntry> entries) throws IOException {
    if (entries.stream().mapToLong(ZipEntry::getSize).sum() > MOST_BYTES) throw tooLarge();
    long total = 0;
    for (ZipEntry entry : entries) {
      try (InputStream in = bounded(zip.getInputStream(entry))) {
        total += in.transferTo(OutputStream.nullOutputStream());
      }
      if (total > MOST_BYTES) throw tooLarge();
    }
  }

  private static InputStream bounded(InputStream in) throws IOException {
    return BoundedInputStream.builder()
        .setInputStream(in)
        .setMaxCount(MOST_BYTES + 1)
        .setOnMaxCount(
            (most, count) -> {
              throw tooLarge();
            })
        .get();
  }

  private static TableException tooLarge() {
    return new TableException(
        0, "it is larger than the limit of 1 GB when unpacked; split it into several files");
  }

  private static boolean isZip(byte[] magic) {
    return startsWith(magic, 'P', 'K', 3, 4);
  }

  static boolean startsWith(byte[] bytes, int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> (bytes[i] & 0xFF) == start[i]);
  }
}
