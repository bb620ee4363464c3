package org.waypost.registry.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.waypost.registry.importer.Cell;
import org.waypost.registry.importer.Field;
import org.waypost.registry.record.Article;
import org.waypost.registry.record.Item;
import org.waypost.registry.record.Location;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.Value;
import org.waypost.text.Text;

/** A record as the cells of a batch that would bring it about again, but for its files. */
public final class Cells {
  private final List<Cell> cells = new ArrayList<>();

  private Cells() {}

  public static List<Cell> of(Item item) {
    Cells all = new Cells();
    Metadata metadata = item.metadata();
    all.add(Field.ID, item.id());

    for (Value value : metadata.values()) {
      all.cells.add(Cell.of(Field.of(value.element()), value.text(), 0, value.language()));
      value.affiliations().forEach(affiliation -> all.add(Field.AFFILIATION, affiliation));
      all.add(Field.ORCID, value.orcid());
    }
    for (Location location : metadata.locations()) {
      all.cells.add(
          new Cell(
              Field.RESOLUTION.key(),
              location.url(),
              0,
              Map.of("kind", Text.key(location.kind()), "format", location.format())));
    }
    all.cells.addAll(details(item.collection(), metadata));
    return all.cells;
  }

  /** The cells that are plain text: all but the identifier, Dublin Core and the addresses. */
  public static List<Cell> details(String collection, Metadata metadata) {
    Cells all = new Cells();
    all.add(Field.COLLECTION, collection);
    Article article = metadata.article();
    if (article != null) {
      all.add(Field.JOURNAL, article.journal());
      all.add(Field.ISSN, article.issn());
      all.add(Field.EISSN, article.eissn());
      all.add(Field.VOLUME, article.volume());
      all.add(Field.ISSUE, article.issue());
      all.add(Field.START_PAGE, article.firstPage());
      all.add(Field.END_PAGE, article.lastPage());
    }
    all.add(Field.DOI, metadata.doi());
    all.add(Field.RECORD_ID, metadata.recordId());

    metadata.categories().forEach(category -> all.add(Field.CATEGORY, category));
    all.add(Field.FORTHCOMING, metadata.forthcoming() ? "yes" : "no");
    all.add(Field.EXPORT, metadata.exportable() ? "yes" : "no");
    return all.cells;
  }

  private void add(Field field, String text) {
    if (!text.isEmpty()) {
      cells.add(Cell.of(field, text, 0, ""));
    }
  }
}
