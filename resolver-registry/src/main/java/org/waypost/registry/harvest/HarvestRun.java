package org.waypost.registry.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.config.HarvestSource;
import org.waypost.config.Settings;
import org.waypost.openurl.QueryParameters;
import org.waypost.registry.record.OaiSets;
import org.waypost.registry.record.Sha256;
import org.waypost.store.ChangeListing;
import org.waypost.store.RecordStore;
import org.waypost.text.Text;

/** Harvests one source once. Only a complete run advances the {@code from} date of the next. */
public final class HarvestRun {
  private static final int MOST_RESTARTS = 3;
  private static final int MOST_EMPTY_PAGES = 1000;

  /**
   * How far back before the last run to ask, since a repository may publish a record after its
   * datestamp, or use local time.
   */
  private static final Duration OVERLAP = Duration.ofDays(1);

  /** Receives reports of a run's progress. */
  public interface Progress {
    /** Called after each page; {@code size} is 0 if the repository does not state it. */
    void after(long records, long size);

    /** Called before each wait that the repository asks for. */
    default void waiting(String notice) {}
  }

  /** When a list began, how many records it had, and why it seems cut short, if it does. */
  private record ListResult(Instant began, long records, String doubt) {}

  /** How a run ended. Records that were stored before a failure are kept. */
  public record Outcome(String source, boolean failed, String summary) {
    @Override
    public String toString() {
      return source + ": " + summary;
    }
  }

  private final HarvestSource source;
  private final @Nullable String email;
  private final RecordStore store;
  private final HarvestLog log;
  private final Progress progress;

  public HarvestRun(RecordStore store, Settings settings, HarvestSource source, Progress progress) {
    this.store = store;
    this.source = source;
    this.progress = progress;
    email = settings.library().email();
    log = new HarvestLog(store);
  }

  /** Withdraws all of a source's records, and returns how many there were. */
  public static long forget(RecordStore store, String source) {
    HarvestedRecordWriter writer = HarvestedRecordWriter.open(store, source, "");
    writer.withdrawUnseen(item -> true);
    new HarvestLog(store).completed(source, "", Instant.EPOCH, false);
    return writer.counts().deleted();
  }

  /** A {@code full} run asks for everything, and withdraws what is no longer there. */
  public Outcome run(boolean full) {
    log.start(source.id());
    HarvestedRecordWriter writer = HarvestedRecordWriter.open(store, source.id(), source.url());
    Outcome outcome;
    try (OaiClient client = OaiClient.open(source.url(), email, this::heartbeat, this::waiting)) {
      refuseOwnSet();
      outcome = new Outcome(source.id(), false, harvest(client, writer, full));
    } catch (HarvestException | IOException e) {
      outcome =
          new Outcome(
              source.id(),
              true,
              "FAILED, " + e.getMessage() + ". Kept so far: " + writer.summary());
    }
    boolean interrupted = Thread.interrupted();
    log.ended(source.id(), outcome.failed(), outcome.summary());
    if (interrupted) Thread.currentThread().interrupt();
    return outcome;
  }

  /**
   * Refuses a source whose id is also one of the library's collections, since search and OAI-PMH
   * could not tell them apart.
   */
  private void refuseOwnSet() {
    if (new ChangeListing(store, OaiSets.spec(source.id()), List.of(""), false)
        .page(0, Long.MAX_VALUE, 1)
        .isEmpty()) {
      return;
    }
    throw new HarvestException(
        "the library has a collection or category of that name; give the source another id");
  }

  /** Returns the summary. */
  private String harvest(OaiClient client, HarvestedRecordWriter writer, boolean full) {
    HarvestLog.State state = log.of(source.id());
    String request = source.url() + " " + source.set() + " " + source.format();
    boolean whole = full || !state.request().equals(request);
    ListResult list =
        list(
            client,
            writer,
            whole ? List.of("") : fromArguments(client, Instant.ofEpochMilli(state.since())));
    String doubt =
        whole && list.records() == 0
            ? "its list is empty; check the set and the format"
            : list.doubt();
    DeletedRecordCheck deletedCheck =
        new DeletedRecordCheck(client, writer, source.format(), set(), doubt.isEmpty());
    String unchecked = whole ? deletedCheck.run() : "";
    boolean complete = doubt.isEmpty() && !deletedCheck.foundListBroken();
    if (complete) log.completed(source.id(), request, list.began(), whole);
    return writer.summary()
        + (whole ? " (full run)" : "")
        + Stream.of(doubt, unchecked)
            .filter(text -> !text.isEmpty())
            .map(text -> ". WARNING, " + text)
            .collect(Collectors.joining())
        + (complete ? "" : ". The next run asks again");
  }

  private void waiting(Duration time) {
    heartbeat();
    progress.waiting(source.id() + ": it is busy; waiting " + Math.max(1, time.toSeconds()) + " s");
  }

  private void heartbeat() {
    if (Thread.currentThread().isInterrupted()) {
      throw new HarvestException("the run was stopped");
    }
    log.renew(source.id());
  }

  /** The set to harvest. If the settings name none, a url that was pasted from a browser may. */
  private String set() {
    String query = Text.before(source.url(), '#').replaceFirst("^[^?]*\\??", "");
    return source.set().isEmpty() ? QueryParameters.of(query).get("set") : source.set();
  }

  /**
   * The {@code from} arguments to try in turn: to the second, to the day, and none. Some
   * repositories refuse the granularity that they claim.
   */
  private static List<String> fromArguments(OaiClient client, Instant since) {
    String from = "&from=" + since.minus(OVERLAP).truncatedTo(ChronoUnit.SECONDS);
    List<String> byDay = List.of(from.substring(0, from.indexOf('T')), "");
    try {
      boolean bySecond =
          client
              .ask("verb=Identify", (file, charset) -> OaiReply.read(file, charset, entry -> {}))
              .bySecond();
      return bySecond
          ? Stream.concat(Stream.of(from.replace(":", "%3A")), byDay.stream()).toList()
          : byDay;
    } catch (HarvestException everyRepositoryTakesDays) {
      return byDay;
    }
  }

  /** Reads the whole list, and starts again if a resumption token expires. */
  private ListResult list(
      OaiClient client, HarvestedRecordWriter writer, List<String> fromArguments) {
    String start =
        "verb=ListRecords&metadataPrefix="
            + source.format()
            + (set().isEmpty() ? "" : "&set=" + URLEncoder.encode(set(), UTF_8));
    int way = 0;
    for (int restarts = 0; ; ) {
      ListAttempt attempt = new ListAttempt(client, writer);
      try {
        return attempt.from(start + fromArguments.get(way));
      } catch (HarvestException e) {
        boolean refused = e.failure() == HarvestFailure.BAD_ARGUMENT;
        if (attempt.pages == 0 && refused && way + 1 < fromArguments.size()) {
          way++;
        } else if (attempt.pages == 0
            || !(refused || e.failure() == HarvestFailure.BAD_RESUMPTION_TOKEN)
            || ++restarts > MOST_RESTARTS) {
          throw e;
        }
      }
    }
  }

  /** One attempt to read the list from its first page to its last. */
  private final class ListAttempt {
    private final OaiClient client;
    private final HarvestedRecordWriter writer;
    private final Set<Long> contents = new HashSet<>();
    private int pages;
    private int emptyInARow;
    private long records;
    private long size;

    ListAttempt(OaiClient client, HarvestedRecordWriter writer) {
      this.client = client;
      this.writer = writer;
    }

    ListResult from(String query) {
      Instant now = Instant.now();
      OaiReply first = page(query);
      OaiReply reply = first;
      while (!reply.token().isEmpty()) {
        reply =
            page(
                "verb=ListRecords&resumptionToken="
                    + URLEncoder.encode(reply.token(), UTF_8).replace("+", "%20"));
      }
      Instant began =
          first.date() == null || first.date().isAfter(now.plus(OVERLAP)) ? now : first.date();
      return new ListResult(began, records, doubt(reply));
    }

    private String doubt(OaiReply last) {
      boolean dropped = pages > 1 && last.noMatch();
      if (size > 0 ? records >= size : !dropped) return "";
      return "its list ended"
          + (dropped ? " with noRecordsMatch" : "")
          + " after "
          + records
          + (size > 0 ? " of " + size : "")
          + " records";
    }

    /**
     * Fetches and stores a page. Some repositories use one token for the whole list, so a loop is
     * detected by repeated records.
     */
    private OaiReply page(String query) {
      HarvestedRecordWriter.Page page = client.ask(query, writer::take);
      if (page.reply().identifies()) {
        throw new HarvestException("it answers Identify when asked for its records; check the url");
      }
      pages++;
      if (page.reply().size() > 0) size = page.reply().size();
      records += page.records();
      emptyInARow = page.records() == 0 ? emptyInARow + 1 : 0;
      boolean again =
          !contents.add(page.records() == 0 ? Sha256.hash(page.reply().token()) : page.content());
      if (!page.reply().token().isEmpty() && (again || emptyInARow > MOST_EMPTY_PAGES)) {
        throw new HarvestException(
            "its resumption tokens go round in a loop, after " + pages + " pages");
      }
      progress.after(records, size);
      return page.reply();
    }
  }
}
