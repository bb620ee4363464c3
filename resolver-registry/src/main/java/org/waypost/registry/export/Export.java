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
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.waypost.registry.importer.Cell;
import org.waypost.registry.importer.Field;
import org.waypost.registry.record.Attachment;
import org.waypost.registry.record.Element;
import org.waypost.registry.record.Identifiers;
import org.waypost.registry.record.Item;
import org.waypost.registry.record.Naming;
import org.waypost.registry.record.Value;
import org.waypost.store.FileStore;
import org.waypost.store.Store;
import org.waypost.store.StoreException;
import org.waypost.table.Csv;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.xml.XmlWriter;

/** Writes many records to one file, a page of them at a time. */
public record Export(Store store, Naming naming, Selection selection) {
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
   * What goes into the file, and what is left out of DOAJ's.
   *
   * @param unfit records that are no articles, have no date or full text, or are forthcoming
   */
  public record Count(long written, long withoutPermission, long unfit) {}

  private Stream<Item> selected() {
    return store.all().filter(selection::takes);
  }

  public Count count(Kind kind) {
    long[] counts = new long[3];
    selected()
        .forEach(
            item ->
                counts[
                    kind != Kind.DOAJ
                        ? 0
                        : !Doaj.lists(item) ? 2 : item.metadata().exportable() ? 0 : 1]++);
    return new Count(counts[0], counts[1], counts[2]);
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
    for (Iterator<Item> items = selected().iterator(); items.hasNext(); ) {
      Item item = items.next();
      if (Doaj.lists(item) && item.metadata().exportable()) {
        out.write(Doaj.write(new XmlWriter().open("record"), item, naming).finish() + "\n");
      }
    }
    out.write("</records>\n");
  }

  private void csv(Writer out) throws IOException {
    Set<String> found = new LinkedHashSet<>();
    selected().forEach(item -> found.addAll(row(item).keySet()));
    List<String> order = new ArrayList<>(Field.keys());
    order.removeAll(List.of("id", "title", "creator", "affiliation", "orcid"));
    order.addAll(0, List.of("id", "title", "creator", "affiliation", "orcid"));
    List<String> headings =
        found.stream()
            .sorted(Comparator.comparing((String name) -> order.indexOf(Text.before(name, '['))))
            .toList();
    out.write(Csv.MARK + Csv.line(headings));
    for (Iterator<Item> items = selected().iterator(); items.hasNext(); ) {
      Map<String, List<String>> row = row(items.next());
      out.write(
          Csv.line(
              headings.stream()
                  .map(heading -> joined(heading, row.getOrDefault(heading, List.of())))
                  .toList()));
    }
  }

  /** Bars after a lone name keep its punctuation from being read as a separator. */
  private static String joined(String heading, List<String> values) {
    boolean listed =
        values.size() == 1
            && heading.matches("(creator|subject|category).*")
            && values.get(0).matches(heading.equals("creator") ? ".*[;；、].*" : ".*[;；].*");
    return String.join("||", values) + (listed ? "||" : "");
  }

  private static Map<String, List<String>> row(Item item) {
    Map<String, List<String>> row = new LinkedHashMap<>();
    for (Cell cell : Cells.of(item)) {
      String language = cell.name().equals("creator") ? "" : cell.attribute("lang");
      row.computeIfAbsent(
              cell.name() + (language.isEmpty() ? "" : "[" + language + "]"),
              name -> new ArrayList<>())
          .add(cell.text());
    }
    List<Value> creators = item.metadata().all(Element.CREATOR);
    row.computeIfPresent(
        "affiliation",
        (name, all) ->
            creators.stream().map(each -> String.join(" | ", each.affiliations())).toList());
    row.computeIfPresent("orcid", (name, all) -> creators.stream().map(Value::orcid).toList());
    List<String> kinds =
        item.metadata().locations().stream().map(each -> Text.key(each.kind())).distinct().toList();
    if (kinds.size() == 1) row.put("kind", kinds);
    return row;
  }

  /** A folder for each record, with its METS document and its files. */
  private void packages(ZipOutputStream zip) throws IOException {
    for (Iterator<Item> items = selected().iterator(); items.hasNext(); ) {
      Item item = items.next();
      String folder =
          Identifiers.isCadal(item.id()) ? PercentEncoding.queryValue(item.id()) : item.id();
      XmlWriter xml = new XmlWriter();
      Mets.write(xml, item, naming, file -> "files/" + PercentEncoding.path(file.name()));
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
