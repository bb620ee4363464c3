package org.waypost.holdings;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of one KBART file, compact and immutable. */
public final class Holdings {

  private final String file;
  private final RowStore rows;
  private final RowKeys keys;
  private final DateOrder dateOrder;
  private final List<Problem> warnings;
  private final boolean cutShort;

  private Holdings(Builder from, List<Problem> warnings, boolean cutShort) {
    this.file = from.file;
    this.rows = from.rows;
    this.keys = from.keys;
    this.dateOrder = DateOrder.shownBy(from.orders);
    this.warnings = warnings;
    this.cutShort = cutShort;
  }

  public String file() {
    return file;
  }

  public int size() {
    return rows.size();
  }

  /** What was wrong with the file's shape. {@link KbartCellCheck} looks at the cells. */
  public List<Problem> warnings() {
    return warnings;
  }

  /** Whether the file ends in the middle of a row, as one does that is still being written. */
  public boolean isCutShort() {
    return cutShort;
  }

  public Stream<Holding> stream() {
    return IntStream.range(0, size()).mapToObj(this::get);
  }

  /** The numbers of the rows that are not books. */
  public IntStream serials() {
    return keys.serials();
  }

  public RowKeys keys() {
    return keys;
  }

  public Holding get(int row) {
    RowStore.Row stored = rows.get(row);
    return new Holding(stored.line(), stored.cells(), dateOrder);
  }

  static final class Builder {
    private final String file;
    private final RowStore rows = new RowStore();
    private final RowKeys keys;
    private final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);

    Builder(String file) {
      this.file = file;
      keys = new RowKeys(file);
    }

    void add(int line, String[] cells) {
      Holding row = new Holding(line, cells, DateOrder.UNKNOWN);
      for (Column column : Column.DATES) orders.add(DateOrder.of(row.get(column)));
      keys.add(row);
      rows.add(line, cells);
    }

    Holdings build(List<Problem> warnings, boolean cutShort) {
      rows.close();
      keys.close();
      return new Holdings(this, warnings, cutShort);
    }
  }
}
