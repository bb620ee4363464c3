package org.waypost.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waypost.config.Settings;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RecordKeys;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.store.RecordStore;
import org.waypost.store.RecordTransaction;
import org.waypost.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "withdraw",
    description = "Withdraws records, all of them or none. Each keeps a tombstone.")
final class WithdrawCommand extends BaseCommand {
  private static final int MOST_NAMED = 20;
  private static final int AT_ONCE = 500;

  /**
   * Matches the columns after the first. The semicolon in a SICI-style DOI, which ends as in
   * ";2-X", is not a separator.
   */
  private static final String NEXT_COLUMN = "(?:[\",\t]|;(?!2-[\\w#](?:$|[\",;\\s]))).*";

  @Parameters(paramLabel = "ID", description = "Identifiers; - reads one a line.")
  List<String> given = new ArrayList<>();

  @Option(names = "--list", paramLabel = "FILE", description = "A file with one identifier a line.")
  @Nullable Path list;

  @Option(
      names = "--reason",
      paramLabel = "TEXT",
      description = "Shown to readers on the tombstone.")
  String reason = "";

  @Option(
      names = "--registrant",
      paramLabel = "CODE",
      description = "Refuse any record of another registrant.")
  @Nullable String registrant;

  @Option(names = "--undo", description = "Bring back records that were withdrawn by mistake.")
  boolean undo;

  @Override
  public Integer call() {
    Settings settings = settings();
    List<String> ids = identifiers(RecordAddresses.of(settings, ""));
    if (ids.isEmpty()) {
      throw misuse("name the records to withdraw, or a --list of them");
    }
    try (RecordStore store = existingStore(settings)) {
      long changed =
          store.change(
              who(), undo ? "reinstate" : "withdraw", waiting(), change -> withdraw(change, ids));
      err()
          .printf(
              "%s: %d. Were so already: %d.%n",
              undo ? "Brought back" : "Withdrawn", changed, ids.size() - changed);
    }
    return 0;
  }

  private long withdraw(RecordTransaction change, List<String> ids) {
    List<String> faults = new ArrayList<>();
    Set<Long> changed = new HashSet<>();
    for (int from = 0; from < ids.size() && faults.size() < MOST_NAMED; from += AT_ONCE) {
      List<String> some = ids.subList(from, Math.min(ids.size(), from + AT_ONCE));
      Map<String, RegistryRecord> found = change.byIds(some);
      Map<String, List<RegistryRecord>> byDoi =
          change.byKeys(some.stream().map(RecordKeys::doi).collect(Collectors.toSet()));
      for (String id : some) {
        List<RegistryRecord> items =
            found.containsKey(Text.lower(id))
                ? List.of(found.get(Text.lower(id)))
                : meant(byDoi.getOrDefault(RecordKeys.doi(id), List.of()));
        RegistryRecord item = items.isEmpty() ? null : items.get(0);
        if (items.size() > 1) {
          faults.add(
              "'"
                  + Text.excerpt(id)
                  + "' is the DOI of several records; name one of "
                  + items.stream().map(RegistryRecord::id).collect(Collectors.joining(", ")));
        } else if (item == null
            || item.isHarvested()
            || (registrant != null && !registrant.equals(item.registrant()))) {
          faults.add(
              "'"
                  + Text.excerpt(id)
                  + (item == null
                      ? "' is no record's identifier"
                      : item.isHarvested()
                          ? "' is harvested, and only its source can withdraw it"
                          : "' is another registrant's"));
        } else if (item.isWithdrawn() == undo && changed.add(item.number())) {
          change.replace(item, item.withdrawnFor(undo ? null : Text.clean(reason)));
        }
      }
    }
    if (!faults.isEmpty()) {
      throw new CommandFailure(
          "nothing was changed:"
              + faults.stream()
                  .limit(MOST_NAMED)
                  .map(fault -> "\n  " + fault)
                  .collect(Collectors.joining()));
    }
    return changed.size();
  }

  /**
   * Of the records with one DOI, returns those that may be withdrawn. If there are none, it returns
   * one for the error message.
   */
  private List<RegistryRecord> meant(List<RegistryRecord> items) {
    List<RegistryRecord> ours =
        items.stream()
            .filter(
                item ->
                    !item.isHarvested()
                        && (registrant == null || registrant.equals(item.registrant())))
            .toList();
    return ours.isEmpty() ? items.stream().limit(1).toList() : ours;
  }

  private List<String> identifiers(RecordAddresses addresses) {
    List<String> lines = new ArrayList<>(given);
    try {
      if (lines.remove("-")) {
        lines.addAll(lines(main().in()));
      }
      if (list != null) {
        lines.addAll(lines(Files.newInputStream(list)));
      }
    } catch (IOException e) {
      throw new CommandFailure("cannot read the list (" + e + ")");
    }
    Set<String> seen = new HashSet<>();
    // A spreadsheet's column may have a heading, quotation marks and further columns.
    return lines.stream()
        .map(line -> Text.clean(line.replaceFirst("^[\\s\"]+", "").replaceFirst(NEXT_COLUMN, "")))
        .filter(line -> !line.matches("(?i)|#.*|id|identifier"))
        .map(addresses::bare)
        .filter(id -> seen.add(Text.lower(id)))
        .toList();
  }

  private static List<String> lines(InputStream in) throws IOException {
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(ResolveCommand.withoutMark(in), UTF_8))) {
      return lines.lines().toList();
    }
  }
}
