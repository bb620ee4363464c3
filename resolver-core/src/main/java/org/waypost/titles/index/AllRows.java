package org.waypost.titles.index;

import java.util.Arrays;
import java.util.List;
import org.waypost.holdings.Holding;
import org.waypost.holdings.Holdings;
import org.waypost.holdings.KeyKind;
import org.waypost.holdings.RowKeys;

/** The rows of all files, numbered through from the first file to the last. */
final class AllRows {
  private final List<Holdings> files;
  private final int[] starts;

  AllRows(List<Holdings> files) {
    this.files = List.copyOf(files);
    starts = new int[files.size() + 1];
    for (int i = 0; i < files.size(); i++) starts[i + 1] = starts[i] + files.get(i).size();
  }

  List<Holdings> files() {
    return files;
  }

  int size() {
    return starts[files.size()];
  }

  /** The place of the row's file in the list. No file is empty. */
  int file(int row) {
    int found = Arrays.binarySearch(starts, row);
    return found >= 0 ? found : -found - 2;
  }

  Holding get(int row) {
    int file = file(row);
    return files.get(file).get(row - starts[file]);
  }

  int fingerprint(int row) {
    int file = file(row);
    return files.get(file).keys().fingerprint(row - starts[file]);
  }

  boolean isSerial(int row) {
    int file = file(row);
    return files.get(file).keys().isSerial(row - starts[file]);
  }

  /** Indexes the keys of all rows. The ISSNs that the tables link all become one key. */
  KeyIndex index(TitleTables tables) {
    int count = files.stream().mapToInt(file -> file.keys().count()).sum();
    return new KeyIndex(
        count,
        entries -> {
          for (int file = 0; file < files.size(); file++) {
            RowKeys keys = files.get(file).keys();
            for (int i = 0; i < keys.count(); i++) {
              long key = KeyKind.keyIn(keys.entry(i));
              entries.accept(
                  KeyKind.entry(
                      KeyKind.ISSN.has(key) ? KeyKind.ISSN.key(tables.linking((int) key)) : key,
                      starts[file] + KeyKind.rowIn(keys.entry(i))));
            }
          }
        });
  }
}
