package org.waypost.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.waypost.config.DatabaseSettings;
import org.waypost.config.Settings;
import org.waypost.registry.record.JournalIssue;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.RecordKeys;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.registry.record.Sha256;
import org.waypost.text.Text;

/** The records. Any method may throw a {@link StoreException}. */
public final class RecordStore implements AutoCloseable {
  public static final String SCHEMA = "registry";
  private static final int MOST_MATCHES = 50;
  private static final int PAGE = 1000;
  static final String AFTER = "WHERE r.serial > ? ORDER BY r.serial LIMIT " + PAGE;
  static final String IN_ISSUE = "WHERE r.issue = ? ORDER BY r.number";

  /**
   * How far the store has come.
   *
   * @param made tells this history from another of the same length, as after a restore
   */
  public record Mark(long change, long serial, long made) {
    public static final Mark START = new Mark(0, 0, 0);
  }

  /** A state of a record, and the change that brought it about. */
  public record Revision(
      long serial,
      Instant when,
      String who,
      String what,
      String collection,
      @Nullable String withdrawn,
      Metadata metadata) {}

  private final Database database;
  private final FileStore files;

  private RecordStore(Database database, FileStore files) {
    this.database = database;
    this.files = files;
  }

  public static RecordStore open(Settings settings, Path data) {
    return open(settings.database(), data, filesOf(settings, data));
  }

  public static RecordStore open(@Nullable DatabaseSettings postgres, Path data, Path files) {
    return new RecordStore(Database.open(SCHEMA, postgres, data), new FileStore(files));
  }

  public static Path filesOf(Settings settings, Path data) {
    return requireNonNullElse(settings.registry().files(), data.resolve("files"));
  }

  /** Whether there may be a store, which can be told without making one. */
  public static boolean exists(Settings settings, Path data) {
    return settings.database() != null || Files.exists(Database.file(SCHEMA, data));
  }

  public Database database() {
    return database;
  }

  public FileStore files() {
    return files;
  }

  public IssueTable issues() {
    return new IssueTable(database);
  }

  /** Makes a change, all of it or none. See {@link Database#write(Runnable, Function)}. */
  public <T> T change(
      String who, String what, Runnable waiting, Function<RecordTransaction, T> work) {
    T result =
        database.write(
            waiting,
            handle -> {
              RecordTransaction change = RecordTransaction.open(handle);
              T done = work.apply(change);
              change.finish(who, what);
              return done;
            });
    stamp();
    return result;
  }

  /** Until this has been done, by any process, a change counts as having been made just now. */
  public void stamp() {
    try {
      if (database.read(
              handle ->
                  handle
                      .select("SELECT count(*) FROM change WHERE visible IS NULL")
                      .mapTo(Integer.class)
                      .one())
          == 0) {
        return;
      }
      database.write(
          () -> {
            throw new StoreException("busy");
          },
          RecordTransaction::stampEarlier);
    } catch (StoreException e) {
      LoggerFactory.getLogger(RecordStore.class).debug("The next writer will date the change", e);
    }
  }

  public Mark mark() {
    return database.read(RecordTransaction::last);
  }

  public boolean hasPassed(Mark mark) {
    return mark.equals(Mark.START)
        || database.read(
                handle ->
                    handle
                        .select(
                            "SELECT count(*) FROM change WHERE number = ? AND made = ?",
                            mark.change,
                            mark.made)
                        .mapTo(Integer.class)
                        .one())
            > 0;
  }

  public @Nullable RegistryRecord byId(String id) {
    List<RegistryRecord> items =
        Text.isAscii(id) && id.indexOf(0) < 0
            ? select("WHERE lower(r.id) = ?", List.of(Text.lower(id)))
            : List.of();
    return items.isEmpty() ? null : items.get(0);
  }

  /** Records that have any of the {@link RecordKeys}, withdrawn ones too. */
  public List<RegistryRecord> byKeys(Collection<String> keys) {
    if (keys.isEmpty()) {
      return List.of();
    }
    return select(
            "WHERE r.number IN (SELECT record FROM record_key WHERE hash IN "
                + RecordRows.marks(keys)
                + " LIMIT "
                + MOST_MATCHES
                + ") ORDER BY r.number",
            keys.stream().map(Sha256::hash).toList())
        .stream()
        .filter(item -> !Collections.disjoint(RecordKeys.of(item), keys))
        .toList();
  }

  /** In the order of the numbers. */
  public List<RegistryRecord> byNumbers(List<Long> numbers) {
    Map<Long, RegistryRecord> found =
        select("WHERE r.number IN " + RecordRows.marks(numbers), numbers).stream()
            .collect(Collectors.toMap(RegistryRecord::number, item -> item));
    return numbers.stream().flatMap(number -> Stream.ofNullable(found.get(number))).toList();
  }

  /** In the order of their pages. */
  public List<RegistryRecord> in(JournalIssue issue) {
    return select(IN_ISSUE, List.of(issue.key())).stream()
        .sorted(
            Comparator.comparing(
                item ->
                    JournalIssue.sortable(requireNonNull(item.metadata().article()).firstPage())))
        .toList();
  }

  /** The next records in the order of their last change; none at the end. */
  public List<RegistryRecord> after(long serial) {
    return select(AFTER, List.of(serial));
  }

  /** Every record once, the oldest first, a page at a time. */
  public Stream<RegistryRecord> all() {
    Function<Long, List<RegistryRecord>> after =
        number -> select("WHERE r.number > ? ORDER BY r.number LIMIT " + PAGE, List.of(number));
    Iterator<List<RegistryRecord>> pages =
        Stream.iterate(
                after.apply(0L),
                page -> !page.isEmpty(),
                page -> after.apply(page.get(page.size() - 1).number()))
            .iterator();
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(pages, 0), false)
        .flatMap(List::stream);
  }

  /** The latest first. */
  public List<Revision> history(RegistryRecord item) {
    return database.read(
        handle ->
            handle
                .select(
                    """
        SELECT c.made, c.who, c.what, v.collection, v.withdrawn, v.metadata, v.serial
        FROM (SELECT serial, change, collection, withdrawn, metadata FROM version WHERE record = ?
          UNION ALL SELECT serial, change, collection, withdrawn, metadata FROM record WHERE number = ?) v
        JOIN change c ON c.number = v.change ORDER BY v.serial DESC""",
                    item.number(),
                    item.number())
                .map(
                    (row, context) ->
                        new Revision(
                            row.getLong(7),
                            Instant.ofEpochMilli(row.getLong(1)),
                            row.getString(2),
                            row.getString(3),
                            row.getString(4),
                            row.getString(5),
                            MetadataJson.read(row.getBytes(6))))
                .list());
  }

  List<RegistryRecord> select(String rest, Collection<?> values) {
    return database.quickly(connection -> RecordRows.items(connection, rest, values));
  }

  @Override
  public void close() {
    database.close();
  }
}
