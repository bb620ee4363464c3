package org.waypost.web.admin;

import static java.util.Comparator.comparing;
import static org.waypost.staff.report.DisplayTable.row;

import gg.jte.generated.precompiled.admin.JteregistrantsGenerated;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.waypost.registry.Journals;
import org.waypost.registry.importer.DraftRecord;
import org.waypost.registry.importer.ImportRemark;
import org.waypost.registry.record.JournalIssue;
import org.waypost.registry.record.Owner;
import org.waypost.registry.record.PersistentIds;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.staff.account.Account;
import org.waypost.staff.account.Accounts;
import org.waypost.staff.report.DisplayTable;
import org.waypost.store.RecordStore;
import org.waypost.store.RecordTransaction;
import org.waypost.store.RegistrantRecords;
import org.waypost.text.Phrase;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Refusal;

/**
 * Reads and changes the records of the registrant that a staff request is for. Listing them does
 * not create a store.
 */
record RegistrantView(StaffRequest request) {
  private static final Duration LONGEST_LOCK_WAIT = Duration.ofSeconds(5);

  /** Thrown to abandon a change that has waited too long for the write lock. */
  private static final class Busy extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  <T> List<T> list(Function<RecordStore, List<T>> query) {
    return request.app.registry().hasOwnStore() ? query.apply(store()) : List.of();
  }

  RecordStore store() {
    return request.app.registry().storeToWrite();
  }

  List<RegistrantRecords.Group> groups() {
    return list(store -> new RegistrantRecords(store, request.registrant()).groups());
  }

  List<Journals.Run> journals() {
    return list(
        store ->
            Journals.runs(
                store.issues().all().stream()
                    .filter(issue -> issue.owner().equals(Owner.registrant(request.registrant())))
                    .toList()));
  }

  Optional<RegistryRecord> find(String name) {
    String id = request.context.recordAddresses().bare(name);
    return list(store -> Stream.ofNullable(store.byId(id)).toList()).stream().findFirst();
  }

  RegistryRecord own(String name) throws Refusal {
    RegistryRecord item = find(name).orElseThrow(() -> new Refusal(ErrorCode.NO_RECORD));
    if (!item.registrant().equals(request.registrant())) {
      throw new Refusal(ErrorCode.NOT_YOURS);
    }
    return item;
  }

  /**
   * Validates the name of a collection or category. It may not be a harvest source's id, since both
   * would be one OAI-PMH set.
   */
  String collection(String name) throws FormError {
    if (request.context.settings().isSource(name)) {
      throw new FormError("harvested", name);
    }
    if (name.length() > DraftRecord.LONGEST_DETAIL) {
      throw new FormError("too-long", DraftRecord.LONGEST_DETAIL);
    }
    return name;
  }

  <T> T change(String what, Function<RecordTransaction, T> work) throws FormError {
    return withLockTimeout(
        waiting -> store().change(request.account().name(), what, waiting, work));
  }

  /**
   * Runs a change. If a long import holds the write lock, the form comes back with a message
   * instead of timing out.
   */
  <T> T withLockTimeout(Function<Runnable, T> work) throws FormError {
    Instant end = Instant.now().plus(LONGEST_LOCK_WAIT);
    try {
      T result =
          work.apply(
              () -> {
                if (Instant.now().isAfter(end)) {
                  throw new Busy();
                }
              });
      // Refreshes the registry now, so that the next page shows the change.
      request.app.registry().look();
      return result;
    } catch (Busy busy) {
      throw new FormError(503, Phrase.of("mistake.busy"));
    }
  }

  DisplayTable remarks(List<ImportRemark> remarks) {
    return DisplayTable.of(
        "remarks",
        "severity place field message",
        remarks.stream().sorted(comparing(remark -> !remark.error())).toList(),
        each ->
            row(
                StatusPage.severity(request, each.error()),
                each.file()
                    + (each.record() > 0 ? ", " + request.say("import.record", each.record()) : "")
                    + (each.line() > 0 ? ", " + request.say("import.line", each.line()) : ""),
                each.field(),
                DisplayTable.Cell.styled(each.message(), DisplayTable.Style.ENGLISH)));
  }

  /**
   * Asks an administrator to choose a registrant. A link to a record is redirected instead, since
   * the record names its own.
   */
  void askForRegistrant() throws IOException, Refusal {
    SubmittedForm form = request.form();
    if (request.exchange.isPost()) {
      throw new Refusal(ErrorCode.MALFORMED);
    }
    Optional<RegistryRecord> named = find(form.get("id")).filter(item -> !item.isHarvested());
    if (named.isPresent()) {
      request.goTo(request.path(), "registrant", named.get().registrant(), "id", named.get().id());
      return;
    }
    if (!form.get("registrant").isEmpty()) {
      request.failed(new FormError(400, Phrase.of("account.bad.registrant")));
    }
    List<String> known =
        Stream.of(
                list(RegistrantRecords::registrants).stream(),
                list(store -> store.issues().all()).stream()
                    .map(JournalIssue::owner)
                    .filter(owner -> !owner.harvested())
                    .map(Owner::name),
                new Accounts(request.staff().database()).all().stream().map(Account::registrant))
            .flatMap(codes -> codes)
            .filter(PersistentIds::isRegistrant)
            .distinct()
            .sorted()
            .toList();
    boolean sample = !request.app.registry().hasOwnStore() && request.app.registry().isInUse();
    request.send(out -> JteregistrantsGenerated.render(out, null, request, known, sample));
  }
}
