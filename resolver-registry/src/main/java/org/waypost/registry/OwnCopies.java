package org.waypost.registry;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.PartialDate;
import org.waypost.citation.Tag;
import org.waypost.config.Settings;
import org.waypost.registry.CitationAgreement.Match;
import org.waypost.registry.record.JournalIssue;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.ObjectLocation;
import org.waypost.registry.record.Owner;
import org.waypost.registry.record.PersistentIds;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RecordCitations;
import org.waypost.registry.record.RecordKeys;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.resolve.RegistryCopies;
import org.waypost.resolve.Service;
import org.waypost.store.RecordStore;
import org.waypost.target.Level;
import org.waypost.target.ServiceType;
import org.waypost.text.Phrase;

/** Finds the registry's records that match a citation, and turns them into links for the menu. */
record OwnCopies(
    RecordStore store, Journals journals, Settings settings, RecordAddresses addresses) {

  private static final int MOST_FILES = 5;

  RegistryCopies.Found find(Citation citation) {
    List<String> surely = new ArrayList<>();
    Map<Long, RegistryRecord> named = new LinkedHashMap<>();
    for (String name : names(citation)) {
      String id = addresses.object(name);
      RegistryRecord item =
          PersistentIds.registrantOf(id) != null || PersistentIds.mayBeHarvested(id)
              ? store.byId(id)
              : null;
      if (item != null) {
        named.put(item.number(), item);
      }
      surely.add(RecordKeys.origin(name));
    }
    String doi = citation.get(Tag.DOI);
    if (doi != null) {
      surely.add(RecordKeys.doi(doi));
    }
    List<String> keys = new ArrayList<>(surely);
    citation.isbns().forEach(isbn -> keys.add(RecordKeys.isbn(isbn)));
    List<String> inJournal = RecordKeys.journals(citation.issns(), tag(citation, Tag.TITLE));
    for (String journal : inJournal) {
      if (citation.has(Tag.SPAGE)) {
        keys.add(
            RecordKeys.page(
                journal,
                tag(citation, Tag.VOLUME),
                tag(citation, Tag.ISSUE),
                tag(citation, Tag.SPAGE)));
      }
      if (citation.has(Tag.ATITLE)) {
        keys.add(RecordKeys.title(journal, tag(citation, Tag.ATITLE)));
      }
    }
    List<RegistryRecord> keyed = store.byKeys(keys);
    keyed.stream()
        .filter(item -> !Collections.disjoint(RecordKeys.of(item), surely))
        .forEach(item -> named.put(item.number(), item));
    named.values().removeIf(RegistryRecord::isWithdrawn);
    List<Service> services = new ArrayList<>();
    named.values().forEach(item -> offer(item, null, services));
    CitationAgreement.best(
            citation,
            keyed.stream()
                .filter(item -> !item.isWithdrawn() && !named.containsKey(item.number()))
                .toList())
        .forEach(each -> offer(each.item(), each.doubt(), services));
    if (services.isEmpty()) {
      offerJournal(citation, inJournal, services);
    }
    return new RegistryCopies.Found(
        services,
        named.isEmpty() || citation.ownTitle() != null
            ? null
            : described(citation, named.values().iterator().next()),
        false);
  }

  private static List<String> names(Citation citation) {
    return Stream.concat(
            Stream.of(Tag.OAI, Tag.DOI).filter(citation::has).map(tag -> tag(citation, tag)),
            citation.otherIdentifiers().stream())
        .toList();
  }

  private static String tag(Citation citation, Tag tag) {
    return requireNonNullElse(citation.get(tag), "");
  }

  private Citation described(Citation asked, RegistryRecord item) {
    Citation.Builder whole = RecordCitations.of(item, addresses, "").toBuilder();
    asked.tags().forEach(whole::fill);
    asked.otherIdentifiers().forEach(whole::otherIdentifier);
    return whole.build();
  }

  private void offer(RegistryRecord item, @Nullable Phrase doubt, List<Service> services) {
    Metadata metadata = item.metadata();
    Level level =
        switch (RecordCitations.genre(metadata)) {
          case ARTICLE -> Level.ARTICLE;
          case BOOKITEM -> Level.CHAPTER;
          default -> Level.BOOK;
        };
    String name = nameOf(item.isHarvested() ? item.collection() : "");
    Phrase unsure =
        doubt == null && metadata.forthcoming() ? Phrase.of("doubt.forthcoming") : doubt;
    if (!metadata.files().isEmpty()) {
      // A scanned book has a file for each page, so the link goes to the record's page, which lists
      // them.
      services.add(
          service(
              ServiceType.FULLTEXT,
              level,
              name,
              metadata.files().size() == 1
                  ? addresses.url(item, metadata.files().get(0))
                  : addresses.page(item),
              unsure));
    }
    for (ObjectLocation location :
        metadata.locations().subList(0, Math.min(MOST_FILES, metadata.locations().size()))) {
      services.add(
          switch (location.kind()) {
            case DIGITAL -> service(ServiceType.FULLTEXT, level, name, location.url(), unsure);
            case UNKNOWN ->
                service(
                    ServiceType.FULLTEXT,
                    level,
                    name,
                    location.url(),
                    requireNonNullElse(unsure, Phrase.of("doubt.kind")));
            case PHYSICAL -> service(ServiceType.CATALOGUE, level, name, location.url(), doubt);
            case DESCRIPTION -> service(ServiceType.ABSTRACT, level, name, location.url(), doubt);
          });
    }
    if (metadata.files().isEmpty() && metadata.locations().isEmpty()) {
      services.add(service(ServiceType.ABSTRACT, level, name, addresses.page(item), unsure));
    }
  }

  /**
   * Links to a journal or issue. A cited article that the registry lacks gets no such link, since
   * the journal's pages would not have it either.
   */
  private void offerJournal(Citation citation, List<String> names, List<Service> services) {
    boolean placed =
        citation.has(Tag.SPAGE)
            || citation.has(Tag.ATITLE)
            || citation.has(Tag.DOI)
            || citation.has(Tag.PMID);
    if (placed || !citation.isbns().isEmpty()) {
      return;
    }
    String volume = tag(citation, Tag.VOLUME);
    String number = tag(citation, Tag.ISSUE);
    PartialDate date = citation.date();
    for (Journals.Run run :
        names.stream().flatMap(name -> journals.named(name).stream()).distinct().toList()) {
      if (CitationAgreement.areOtherJournals(citation.issns(), run.issns())) {
        continue;
      }
      List<JournalIssue> issues =
          run.issues().stream()
              .filter(
                  issue ->
                      issue.online() > 0
                          && (volume.isEmpty()
                              ? date == null || date.year() == issue.year()
                              : CitationAgreement.compare(volume, issue.volume()) == Match.SAME)
                          && (number.isEmpty()
                              || CitationAgreement.compare(number, issue.issue()) == Match.SAME))
              .toList();
      if (issues.isEmpty()) {
        continue;
      }
      boolean one = issues.size() == 1 && !number.isEmpty();
      Owner owner = run.latest().owner();
      services.add(
          service(
              ServiceType.FULLTEXT,
              one ? Level.ISSUE : Level.JOURNAL,
              nameOf(owner.harvested() ? owner.name() : ""),
              addresses.site() + (one ? run.path(issues.get(0)) : run.path()),
              null));
    }
  }

  /** The display name of a harvest source, or the library's name if the source is empty. */
  private String nameOf(String source) {
    return source.isEmpty()
        ? requireNonNullElse(settings.library().name(), "Waypost")
        : settings.sourceName(source);
  }

  private static Service service(
      ServiceType type, Level level, String name, String url, @Nullable Phrase doubt) {
    return Service.builder(type, level, name, url)
        .packageId(RegistryCopies.PACKAGE)
        .doubt(doubt)
        .build();
  }
}
