package org.waypost.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.waypost.config.KnowledgeBase;
import org.waypost.config.KnowledgeBaseLoader;
import org.waypost.config.Settings;
import org.waypost.config.Setup;
import org.waypost.openurl.OpenUrlException;
import org.waypost.registry.export.ExportSelection;
import org.waypost.registry.export.RecordExport;
import org.waypost.registry.importer.BatchImport;
import org.waypost.registry.importer.ImportOptions;
import org.waypost.registry.importer.ImportReport;
import org.waypost.registry.oai.OaiDataProvider;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.registry.search.SearchIndex;
import org.waypost.registry.search.SearchQuery;
import org.waypost.resolve.RegistryCopies;
import org.waypost.resolve.Resolution;
import org.waypost.store.RecordStore;
import org.waypost.text.Text;

/** A library's registry without a server. Nothing runs in the background, so no test waits. */
public final class TestRegistry implements AutoCloseable {

  private final Path folder;
  private final String databaseSetting;
  private Settings settings;
  private Registry registry;

  /** The database is a JDBC URL, or empty for SQLite. */
  public TestRegistry(Path folder, String database) throws IOException {
    this.folder = folder;
    databaseSetting = database.isEmpty() ? "" : "database: '" + database + "'\n";
    configure("");
  }

  /** Makes the settings the usual ones and these. */
  public void configure(String more) throws IOException {
    write("waypost.yaml", Batches.SETTINGS + databaseSetting + more);
    settings = Setup.read(folder).settings();
  }

  public Settings settings() {
    return settings;
  }

  public Path path(String name) {
    return folder.resolve(name);
  }

  public Path write(String name, String text) throws IOException {
    Files.createDirectories(path(name).getParent());
    return Files.writeString(path(name), text);
  }

  /** Opens it on first use, and again after {@link #close}. */
  public Registry registry() {
    if (registry == null) registry = Registry.open(settings, path("data"));
    return registry;
  }

  public RecordStore store() {
    return registry().storeToWrite();
  }

  public RecordAddresses addresses() {
    return RecordAddresses.of(settings, "");
  }

  public ImportResult load(String batch) throws IOException {
    return load(batch.getBytes(UTF_8));
  }

  public ImportResult load(byte[] batch) throws IOException {
    return load(batch, new ImportOptionsBuilder());
  }

  public ImportResult load(String batch, ImportOptionsBuilder options) throws IOException {
    return load(batch.getBytes(UTF_8), options);
  }

  /** Imports from the folder "in", where a test may put the records' files. */
  public ImportResult load(byte[] batch, ImportOptionsBuilder options) throws IOException {
    return load(
        store(), Files.write(Files.createDirectories(path("in")).resolve("batch"), batch), options);
  }

  public ImportResult load(RecordStore store, Path file, ImportOptionsBuilder options) {
    List<String> ids = new ArrayList<>();
    List<ImportReport.Outcome> outcomes = new ArrayList<>();
    BatchImport.Listener listener =
        new BatchImport.Listener() {
          @Override
          public void registered(RegistryRecord item, ImportReport.Outcome outcome) {
            ids.add(item.id());
            outcomes.add(outcome);
          }
        };
    ImportReport report =
        new BatchImport(store, addresses(), options.build(), listener)
            .run(file, file.toString(), false, "test");
    return new ImportResult(report, ids, outcomes);
  }

  /** Imports a batch that must be taken, for a test of what the listener hears meanwhile. */
  public void loadHeardBy(BatchImport.Listener listener, String batch) throws IOException {
    ImportReport report =
        new BatchImport(store(), addresses(), ImportOptions.of("heard"), listener)
            .run(write("in/heard", batch), "heard", false, "test");
    assertThat(report.errors()).as(report.remarks().toString()).isZero();
  }

  public byte[] export(RecordExport.Kind kind) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new RecordExport(store(), addresses(), new ExportSelection("", "", "", "", ""))
        .write(kind, bytes);
    return bytes.toByteArray();
  }

  public String csv() throws IOException {
    return new String(export(RecordExport.Kind.CSV), UTF_8);
  }

  /** The reply of the library's own OAI-PMH provider. */
  public String oai(String query) {
    return new OaiDataProvider(store(), settings, addresses()).answer(query);
  }

  /** The titles that a search with that one filter finds. */
  public List<String> titles(SearchQuery.Filter filter, String value) {
    try (SearchIndex index = new SearchIndex(store(), path("search"))) {
      index.catchUp();
      SearchQuery query =
          new SearchQuery("", Map.of(), false, Map.of(filter, value), SearchQuery.Order.NEWEST);
      return store().byNumbers(index.find(query, 0, 100).numbers()).stream()
          .map(item -> item.metadata().title())
          .toList();
    }
  }

  /** The holdings, if the test has written any, and the registry as it is now. */
  public KnowledgeBase knowledgeBase() {
    registry().look();
    return new KnowledgeBaseLoader(folder, Clock.systemUTC(), null, true).with(registry).load();
  }

  public Resolution resolve(String query) throws OpenUrlException {
    return knowledgeBase().resolve(query).get(0);
  }

  /** The registry's links: type, level, a question mark if uncertain, and address. */
  public List<String> offers(String query) throws OpenUrlException {
    return resolve(query).services().stream()
        .filter(each -> RegistryCopies.PACKAGE.equals(each.packageId()))
        .map(
            each ->
                "%s %s%s %s"
                    .formatted(
                        each.type().key(),
                        Text.key(each.level()),
                        each.certain() ? "" : "?",
                        each.url()))
        .toList();
  }

  @Override
  public void close() {
    if (registry != null) registry.close();
    registry = null;
  }
}
