package org.waypost.registry;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.waypost.citation.Citation;
import org.waypost.citation.Isbn;
import org.waypost.citation.Tag;
import org.waypost.registry.record.PersistentIds;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RecordKeys;

/**
 * What the store would be asked for one citation.
 *
 * @param ids the persistent identifiers that it names
 * @param sure the keys that name a record beyond doubt, such as its DOI
 * @param all those, and the keys that only make a record a candidate
 * @param journals the names of its journal
 */
record CitationKeys(List<String> ids, List<String> sure, List<String> all, List<String> journals) {
  static CitationKeys of(Citation citation, RecordAddresses addresses) {
    List<String> names = new ArrayList<>();
    if (citation.has(Tag.OAI)) names.add(tag(citation, Tag.OAI));
    if (citation.has(Tag.DOI)) names.add(tag(citation, Tag.DOI));
    names.addAll(citation.otherIdentifiers());
    List<String> ids = new ArrayList<>();
    List<String> sure = new ArrayList<>();
    for (String name : names) {
      String id = addresses.object(name);
      if (PersistentIds.registrantOf(id) != null || PersistentIds.mayBeHarvested(id)) ids.add(id);
      sure.add(RecordKeys.origin(name));
    }
    if (citation.has(Tag.DOI)) sure.add(RecordKeys.doi(tag(citation, Tag.DOI)));
    List<String> all = new ArrayList<>(sure);
    for (Isbn isbn : citation.isbns()) all.add(RecordKeys.isbn(isbn));
    List<String> journals = RecordKeys.journals(citation.issns(), tag(citation, Tag.TITLE));
    String title = RecordKeys.mainTitle(tag(citation, Tag.ATITLE));
    for (String journal : journals) {
      if (citation.has(Tag.SPAGE)) {
        all.add(
            RecordKeys.page(
                journal,
                tag(citation, Tag.VOLUME),
                tag(citation, Tag.ISSUE),
                tag(citation, Tag.SPAGE)));
      }
      if (citation.has(Tag.ATITLE)) all.add(RecordKeys.titleIn(journal, title));
    }
    return new CitationKeys(ids, sure, all, journals);
  }

  static String tag(Citation citation, Tag tag) {
    return requireNonNullElse(citation.get(tag), "");
  }
}
