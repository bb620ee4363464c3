package org.waypost.config;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.holdings.Problem;
import org.waypost.titles.index.TitleTable;
import org.waypost.titles.index.TitleTables;
import org.waypost.yaml.ConfigException;
import org.waypost.yaml.Folders;

/** The tables in {@code titles/}. Each is read again only when its file has changed. */
final class TitleTableFolder {
  static final String NAME = "titles";

  /** The last good table stays in use while its file has a {@code problem}. */
  private record Entry(
      @Nullable FileStamp stamp, @Nullable TitleTable table, @Nullable Problem problem) {}

  private Map<Path, Entry> files = Map.of();
  private TitleTables tables = TitleTables.NONE;

  TitleTables refreshed(Path configuration, List<Problem> problems) {
    Map<Path, Entry> next = new LinkedHashMap<>();
    for (Path file : Folders.files(configuration.resolve(NAME))) {
      Entry entry = refreshed(file, files.getOrDefault(file, new Entry(null, null, null)));
      if (entry.problem != null) problems.add(entry.problem);
      next.put(file, entry);
    }
    files = next;
    List<TitleTable> good =
        next.values().stream().flatMap(entry -> Stream.ofNullable(entry.table)).toList();
    if (!tables.isOf(good)) tables = TitleTables.of(good);
    return tables;
  }

  private static Entry refreshed(Path file, Entry last) {
    FileStamp now = FileStamp.of(file);
    if (now != null && now.equals(last.stamp)) return last;
    try {
      return new Entry(now, TitleTable.read(file), null);
    } catch (ConfigException e) {
      return new Entry(now, last.table, Problem.of(e));
    }
  }
}
