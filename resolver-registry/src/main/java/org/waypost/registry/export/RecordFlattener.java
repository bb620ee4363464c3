package org.waypost.registry.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.waypost.registry.importer.BatchValue;
import org.waypost.registry.importer.ImportField;
import org.waypost.registry.record.ArticleDetails;
import org.waypost.registry.record.ElementValue;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.ObjectLocation;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.text.Text;

/**
 * Flattens a record into the named values from which an import would recreate it. Its files are
 * left out.
 */
public final class RecordFlattener {
  private final List<BatchValue> cells = new ArrayList<>();

  private RecordFlattener() {}

  public static List<BatchValue> of(RegistryRecord item) {
    RecordFlattener all = new RecordFlattener();
    Metadata metadata = item.metadata();
    all.add(ImportField.ID, item.id());

    for (ElementValue value : metadata.values()) {
      all.cells.add(
          BatchValue.of(ImportField.of(value.element()), value.text(), 0, value.language()));
      value.affiliations().forEach(affiliation -> all.add(ImportField.AFFILIATION, affiliation));
      all.add(ImportField.ORCID, value.orcid());
    }
    for (ObjectLocation location : metadata.locations()) {
      all.cells.add(
          new BatchValue(
              ImportField.RESOLUTION.key(),
              location.url(),
              0,
              Map.of("kind", Text.key(location.kind()), "format", location.format())));
    }
    all.cells.addAll(details(item.collection(), metadata));
    return all.cells;
  }

  /**
   * The values without attributes: everything except the identifier, Dublin Core and the addresses.
   */
  public static List<BatchValue> details(String collection, Metadata metadata) {
    RecordFlattener all = new RecordFlattener();
    all.add(ImportField.COLLECTION, collection);
    ArticleDetails article = metadata.article();
    if (article != null) {
      all.add(ImportField.JOURNAL, article.journal());
      all.add(ImportField.ISSN, article.issn());
      all.add(ImportField.EISSN, article.eissn());
      all.add(ImportField.VOLUME, article.volume());
      all.add(ImportField.ISSUE, article.issue());
      all.add(ImportField.START_PAGE, article.firstPage());
      all.add(ImportField.END_PAGE, article.lastPage());
    }
    all.add(ImportField.DOI, metadata.doi());
    all.add(ImportField.RECORD_ID, metadata.recordId());

    metadata.categories().forEach(category -> all.add(ImportField.CATEGORY, category));
    all.add(ImportField.FORTHCOMING, metadata.forthcoming() ? "yes" : "no");
    all.add(ImportField.EXPORT, metadata.exportable() ? "yes" : "no");
    return all.cells;
  }

  private void add(ImportField field, String text) {
    if (!text.isEmpty()) {
      cells.add(BatchValue.of(field, text, 0, ""));
    }
  }
}
