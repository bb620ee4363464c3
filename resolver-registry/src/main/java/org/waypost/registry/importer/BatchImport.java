package org.waypost.registry.importer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.Attachment;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.store.FileStore;
import org.waypost.store.RecordStore;
import org.waypost.store.RegistrantRecords;
import org.waypost.store.StoreException;

/**
 * Imports a batch of records in one transaction, so that any error leaves the registry unchanged.
 */
public final class BatchImport {
  private static final int AT_ONCE = 500;

  /**
   * Receives reports of an import's progress. Nothing is stored until {@link BatchImport#run}
   * returns.
   */
  public interface Listener {
    default void progress(double share, long records) {}

    /** Called for each record, in the order of the batch. */
    default void registered(RegistryRecord item, ImportReport.Outcome outcome) {}

    /** Called every few seconds while another change holds the store; it may throw to give up. */
    default void waiting() {}
  }

  /** Thrown to roll the transaction back. */
  private static final class Rollback extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final RecordStore store;
  private final RecordAddresses addresses;
  private final ImportOptions options;
  private final Listener listener;
  private final BatchReader reader;
  private final ImportReport report = new ImportReport();
  private final List<RecordRegistrar.Entry> waiting = new ArrayList<>();
  private long records;
  private long bytesDone;
  private long bytesInAll;

  public BatchImport(
      RecordStore store, RecordAddresses addresses, ImportOptions options, Listener listener) {
    this.store = store;
    this.addresses = addresses;
    this.options = options;
    this.listener = listener;
    reader = new BatchReader(options.mapping(), options.charset());
  }

  /**
   * Imports a file. If it came {@code alone}, as an upload does, its records may not name files
   * beside it.
   */
  public ImportReport run(Path file, String name, boolean alone, String who) {
    try (BatchBundle bundle = BatchBundle.of(file, name, alone);
        FileStore.StagedFiles staged = store.files().stage()) {
      List<BatchBundle.Part> parts = withRecords(bundle);
      for (BatchBundle.Part part : parts) {
        bytesInAll += part.size();
      }
      store.change(
          who,
          "import " + name.substring(name.lastIndexOf('/') + 1),
          listener::waiting,
          change -> {
            String misspelt = misspeltRegistrant();
            if (misspelt != null) {
              report.add(new ImportRemark(true, name, 0, 0, "", misspelt));
              throw new Rollback();
            }
            RecordRegistrar registrar =
                new RecordRegistrar(change, addresses, options, report, listener);
            for (BatchBundle.Part part : parts) {
              new FileImport(
                      bundle,
                      part,
                      bundle instanceof ZipBundle ? name + ": " + part.name() : name,
                      staged,
                      registrar)
                  .run();
            }
            if (records == 0 && report.errors() == 0) {
              report.add(
                  new ImportRemark(
                      true,
                      name,
                      0,
                      0,
                      "",
                      "it has no records. A batch is XML whose root's children hold elements such as title and resolution, or a table with those as headings"));
            }
            if (report.errors() > 0 || options.dryRun()) {
              throw new Rollback();
            }
            keep(staged);
            return report;
          });
    } catch (Rollback rolledBack) {
      return report;
    } catch (IOException e) {
      report.add(new ImportRemark(true, name, 0, 0, "", BatchReader.explain(e)));
    }
    return report;
  }

  /**
   * Registers one new record, whose files are stored already. If it matches an existing record,
   * nothing is changed.
   */
  public ImportReport add(DraftRecord draft, List<Attachment> files, String who) {
    try {
      return store.change(
          who,
          "add",
          listener::waiting,
          change -> {
            String misspelt = misspeltRegistrant();
            if (misspelt != null) draft.error(ImportField.IDENTIFIER, misspelt);
            new RecordRegistrar(change, addresses, options, report, listener)
                .register(List.of(new RecordRegistrar.Entry(draft, files, "", 1, 1)));
            if (report.of(ImportReport.Outcome.NEW) == 0) {
              throw new Rollback();
            }
            return report;
          });
    } catch (Rollback rolledBack) {
      return report;
    }
  }

  /**
   * Returns an error if the registrant's code differs from a known one only in case. It is not
   * corrected silently, since staff permissions are case-sensitive though identifiers are not.
   */
  private @Nullable String misspeltRegistrant() {
    String given = options.registrant();
    List<String> alike =
        RegistrantRecords.registrants(store).stream().filter(given::equalsIgnoreCase).toList();
    return alike.isEmpty() || alike.contains(given)
        ? null
        : "the registrant '"
            + given
            + "' differs only in case from '"
            + alike.get(0)
            + "', which has records; use that code";
  }

  private void keep(FileStore.StagedFiles staged) {
    try {
      staged.keep();
    } catch (IOException e) {
      throw new StoreException("cannot store files in " + store.files().folder(), e);
    }
  }

  /**
   * The files to read records from. An XML file or table that a record names as its attachment is
   * left out.
   */
  private List<BatchBundle.Part> withRecords(BatchBundle bundle) {
    List<BatchBundle.Part> parts = bundle.candidates();
    if (parts.size() < 2) {
      return parts;
    }
    Set<String> attached = new HashSet<>();
    for (BatchBundle.Part part : parts) {
      reader.read(
          part,
          (draft, position) -> {
            for (BatchValue file : draft.files()) {
              try {
                attached.add(bundle.named(part, file.text()).name());
              } catch (IOException e) {
                // The second pass over the batch reports this.
              }
            }
          });
    }
    return parts.stream().filter(part -> !attached.contains(part.name())).toList();
  }

  /** Reads one file of records, and passes them to the registrar in groups. */
  private final class FileImport implements BatchReader.Sink {
    private final BatchBundle bundle;
    private final BatchBundle.Part part;
    private final String file;
    private final FileStore.StagedFiles staged;
    private final RecordRegistrar registrar;
    private String place;
    private long position;
    private long inPlace;

    FileImport(
        BatchBundle bundle,
        BatchBundle.Part part,
        String file,
        FileStore.StagedFiles staged,
        RecordRegistrar registrar) {
      this.bundle = bundle;
      this.part = part;
      this.file = file;
      this.staged = staged;
      this.registrar = registrar;
      place = file;
    }

    void run() {
      if (!reader.read(part, this) && bundle instanceof ZipBundle) {
        remark(false, 0, "it has no records and no record names it, so it was passed over");
      }
      flush();
      bytesDone += position;
    }

    @Override
    public void sheet(String name) {
      place = name.isEmpty() ? file : file + ", sheet " + name;
      inPlace = 0;
    }

    @Override
    public void record(DraftRecord draft, long at) {
      waiting.add(new RecordRegistrar.Entry(draft, attach(draft), place, ++inPlace, ++records));
      // A group is limited in bytes too, since one record may be a million characters long.
      if (waiting.size() >= AT_ONCE || at - position > 8 << 20) {
        position = at;
        flush();
      }
    }

    @Override
    public void remark(boolean error, int line, String message) {
      flush();
      report.add(new ImportRemark(error, place, 0, line, "", message));
    }

    private void flush() {
      if (waiting.isEmpty()) {
        return;
      }
      registrar.register(waiting);
      waiting.clear();
      listener.progress(Math.min(1, (bytesDone + position) / (double) bytesInAll), records);
    }

    private List<Attachment> attach(DraftRecord draft) {
      Map<String, Attachment> files = new LinkedHashMap<>();
      for (BatchValue cell : draft.files()) {
        try {
          BatchBundle.Part found = bundle.named(part, cell.text());
          if (found.size() > BatchBundle.LARGEST_FILE) {
            throw new BatchException("'" + found.name() + "' is larger than the limit of 4 GB");
          }
          Attachment stored;
          try (InputStream in = found.open()) {
            stored = staged.add(found.name().substring(found.name().lastIndexOf('/') + 1), in);
          }
          if (!cell.attribute("sha256").isEmpty()
              && !cell.attribute("sha256").equals(stored.sha256())) {
            throw new BatchException(
                "'" + found.name() + "' has changed since its package was made");
          }
          if (!stored.equals(files.computeIfAbsent(stored.name(), name -> stored))) {
            throw new BatchException(
                "the record has two files called '" + stored.name() + "'; rename one");
          }
        } catch (IOException e) {
          draft.error(cell, BatchReader.explain(e));
        }
      }
      return List.copyOf(files.values());
    }
  }
}
