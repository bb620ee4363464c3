package org.waypost.registry.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.waypost.registry.importer.BatchValue;
import org.waypost.registry.importer.ImportField;
import org.waypost.registry.record.Attachment;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.ElementValue;
import org.waypost.registry.record.PersistentIds;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.store.FileStore;
import org.waypost.store.RecordStore;
import org.waypost.store.StoreException;
import org.waypost.table.CsvWriter;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.xml.XmlWriter;

/**
 * Exports the selected records to one file. It reads them a page at a time, so any number fits in
 * memory.
 */
public record RecordExport(
    RecordStore store, RecordAddresses addresses, ExportSelection selection) {
  /** The kinds of file. */
  public enum Kind {
    DOAJ("xml"),
    CSV("csv"),
    METS("zip");

    private final String extension;

    Kind(String extension) {
      this.extension = extension;
    }

    public String extension() {
      return extension;
    }
  }

  /**
   * How many records are exported, and how many are left out of an export for DOAJ.
   *
   * @param unfit records that are not articles, lack a date or full text, or are forthcoming
   */
  public record Count(long written, long withoutPermission, long unfit) {}

  /** Whether a record goes into the file, or why it does not. */
  private enum Eligibility {
    WRITTEN,
    WITHOUT_PERMISSION,
    UNFIT
  }

  private Stream<RegistryRecord> selected() {
    return store.all().filter(selection::takes);
  }

  public Count count(Kind kind) {
    Map<Eligibility, Long> counts =
        selected()
            .collect(Collectors.groupingBy(item -> eligibility(kind, item), Collectors.counting()));
    return new Count(
        counts.getOrDefault(Eligibility.WRITTEN, 0L),
        counts.getOrDefault(Eligibility.WITHOUT_PERMISSION, 0L),
        counts.getOrDefault(Eligibility.UNFIT, 0L));
  }

  private static Eligibility eligibility(Kind kind, RegistryRecord item) {
    if (kind != Kind.DOAJ) return Eligibility.WRITTEN;
    if (!DoajWriter.lists(item)) return Eligibility.UNFIT;
    return item.metadata().exportable() ? Eligibility.WRITTEN : Eligibility.WITHOUT_PERMISSION;
  }

  public void write(Kind kind, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    switch (kind) {
      case DOAJ -> doaj(text);
      case CSV -> csv(text);
      case METS -> packages(new ZipOutputStream(out));
    }
    text.flush();
  }

  private void doaj(Writer out) throws IOException {
    out.write(XmlWriter.DECLARATION + "<records>\n");
    for (Iterator<RegistryRecord> items = selected().iterator(); items.hasNext(); ) {
      RegistryRecord item = items.next();
      if (eligibility(Kind.DOAJ, item) == Eligibility.WRITTEN) {
        out.write(
            DoajWriter.write(new XmlWriter().open("record"), item, addresses).finish() + "\n");
      }
    }
    out.write("</records>\n");
  }

  private void csv(Writer out) throws IOException {
    Set<String> found = new LinkedHashSet<>();
    selected().forEach(item -> found.addAll(row(item).keySet()));
    List<String> order = new ArrayList<>(ImportField.keys());
    order.removeAll(List.of("id", "title", "creator", "affiliation", "orcid"));
    order.addAll(0, List.of("id", "title", "creator", "affiliation", "orcid"));
    List<String> headings =
        found.stream()
            .sorted(Comparator.comparing((String name) -> order.indexOf(Text.before(name, '['))))
            .toList();
    out.write(CsvWriter.MARK + CsvWriter.line(headings));
    for (Iterator<RegistryRecord> items = selected().iterator(); items.hasNext(); ) {
      Map<String, List<String>> row = row(items.next());
      out.write(
          CsvWriter.line(
              headings.stream()
                  .map(heading -> joined(heading, row.getOrDefault(heading, List.of())))
                  .toList()));
    }
  }

  /**
   * Joins values with {@code ||}. A single value with a semicolon in it gets a trailing {@code ||},
   * so that an import does not split it.
   */
  private static String joined(String heading, List<String> values) {
    boolean listed =
        values.size() == 1
            && heading.matches("(creator|subject|category).*")
            && values.get(0).matches(heading.equals("creator") ? ".*[;；、].*" : ".*[;；].*");
    return String.join("||", values) + (listed ? "||" : "");
  }

  private static Map<String, List<String>> row(RegistryRecord item) {
    Map<String, List<String>> row = new LinkedHashMap<>();
    for (BatchValue cell : RecordFlattener.of(item)) {
      String language = cell.name().equals("creator") ? "" : cell.attribute("lang");
      row.computeIfAbsent(
              cell.name() + (language.isEmpty() ? "" : "[" + language + "]"),
              name -> new ArrayList<>())
          .add(cell.text());
    }
    List<ElementValue> creators = item.metadata().all(DublinCoreElement.CREATOR);
    row.computeIfPresent(
        "affiliation",
        (name, all) ->
            creators.stream().map(each -> String.join(" | ", each.affiliations())).toList());
    row.computeIfPresent(
        "orcid", (name, all) -> creators.stream().map(ElementValue::orcid).toList());
    List<String> kinds =
        item.metadata().locations().stream().map(each -> Text.key(each.kind())).distinct().toList();
    if (kinds.size() == 1) row.put("kind", kinds);
    return row;
  }

  /** Writes a folder for each record, with its METS document and its files. */
  private void packages(ZipOutputStream zip) throws IOException {
    for (Iterator<RegistryRecord> items = selected().iterator(); items.hasNext(); ) {
      RegistryRecord item = items.next();
      String folder =
          PersistentIds.isCadal(item.id()) ? PercentEncoding.queryValue(item.id()) : item.id();
      XmlWriter xml = new XmlWriter();
      MetsWriter.write(xml, item, addresses, file -> "files/" + PercentEncoding.path(file.name()));
      zip.putNextEntry(new ZipEntry(folder + "/mets.xml"));
      zip.write((XmlWriter.DECLARATION + xml.finish() + "\n").getBytes(UTF_8));
      for (Attachment file : item.metadata().files()) {
        if (store.files().check(file) != FileStore.State.SOUND) {
          throw new StoreException(
              "the file "
                  + file.name()
                  + " of "
                  + item.id()
                  + " is missing or changed; run 'waypost verify'");
        }
        zip.putNextEntry(new ZipEntry(folder + "/files/" + file.name()));
        Files.copy(store.files().path(file), zip);
      }
    }
    zip.finish();
  }
}
