package org.waypost.registry.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.waypost.registry.record.RegistryRecord;

/**
 * Withdraws records that were deleted at the source. Each record that a full harvest did not list
 * is first requested with GetRecord, since a list that is paged by offset skips records when others
 * change.
 */
final class DeletedRecordCheck {
  /** If more unlisted records than this still exist, the list is taken to have been cut short. */
  private static final int MOST_SKIPPED = 50;

  private static final Set<HarvestFailure> RECORD_IS_GONE =
      Set.of(HarvestFailure.ID_DOES_NOT_EXIST, HarvestFailure.CANNOT_DISSEMINATE_FORMAT);
  private static final Set<HarvestFailure> REQUEST_IS_REFUSED =
      Set.of(HarvestFailure.BAD_VERB, HarvestFailure.BAD_ARGUMENT, HarvestFailure.REFUSED);

  private final OaiClient client;
  private final HarvestedRecordWriter writer;
  private final String format;
  private final String set;
  private final boolean listIsWhole;
  private int skipped;
  private String warning = "";

  /**
   * When GetRecord gives no clear answer, an unlisted record is withdrawn only if {@code
   * listIsWhole}.
   */
  DeletedRecordCheck(
      OaiClient client,
      HarvestedRecordWriter writer,
      String format,
      String set,
      boolean listIsWhole) {
    this.client = client;
    this.writer = writer;
    this.format = format;
    this.set = set;
    this.listIsWhole = listIsWhole;
  }

  /** Returns a warning if some records could not be checked, or else the empty string. */
  String run() {
    writer.withdrawUnseen(item -> warning.isEmpty() && isGone(item));
    return warning;
  }

  boolean foundListBroken() {
    return skipped > MOST_SKIPPED;
  }

  private boolean isGone(RegistryRecord item) {
    List<OaiReply.Entry> entries;
    try {
      entries = ask(item.origin());
    } catch (HarvestException e) {
      if (RECORD_IS_GONE.contains(e.failure())) return true;
      if (REQUEST_IS_REFUSED.contains(e.failure())) return listIsWhole;
      if (Thread.currentThread().isInterrupted()) throw e;
      warning = "records that its list lacks are kept, because " + e.getMessage();
      return false;
    }
    if (entries.isEmpty()) return listIsWhole;
    OaiReply.Entry entry = entries.get(0);
    if (entry.deleted()) return true;
    if (!entry.isIn(set)) return listIsWhole;
    writer.take(entry);
    skipped++;
    if (foundListBroken()) {
      warning = "its list lacks more than " + MOST_SKIPPED + " records that it still has";
    }
    return false;
  }

  private List<OaiReply.Entry> ask(String identifier) {
    return client.ask(
        "verb=GetRecord&metadataPrefix="
            + format
            + "&identifier="
            + URLEncoder.encode(identifier, UTF_8),
        (file, charset) -> {
          List<OaiReply.Entry> entries = new ArrayList<>();
          OaiReply.read(
              file,
              charset,
              entry -> {
                if (entry.identifier().equals(identifier)) entries.add(entry);
              });
          return entries;
        });
  }
}
