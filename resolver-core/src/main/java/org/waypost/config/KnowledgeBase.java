package org.waypost.config;

import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.waypost.holdings.Holding;
import org.waypost.holdings.Problem;
import org.waypost.openurl.OpenUrlException;
import org.waypost.openurl.OpenUrlReader;
import org.waypost.resolve.HoldingsPackage;
import org.waypost.resolve.Resolution;
import org.waypost.resolve.Resolver;
import org.waypost.titles.TitleList;
import org.waypost.titles.index.TitleIndex;
import org.waypost.yaml.ConfigException;

/**
 * One whole version of a library's configuration, ready to answer. Immutable.
 *
 * @param index the titles of the packages, and after them those of the library's own journals
 * @param problems files that could not be loaded, and so are missing or as they last were good
 */
public record KnowledgeBase(
    Setup setup,
    List<HoldingsPackage> packages,
    OpenUrlReader reader,
    Resolver resolver,
    TitleIndex index,
    TitleList titles,
    List<Problem> problems) {
  /** A row, and the package that has it. */
  public record PackageRow(HoldingsPackage in, Holding holding) {}

  /** Loads a configuration folder once, or throws a {@link ConfigException} for bad settings. */
  public static KnowledgeBase load(Path folder) {
    return new KnowledgeBaseLoader(folder, Clock.system(ZoneId.systemDefault()), null, false)
        .load();
  }

  public Settings settings() {
    return setup.settings();
  }

  public long rows() {
    return packages.stream().mapToLong(each -> each.holdings().size()).sum();
  }

  /** The rows of a title of the index that are in a package, as the library has corrected them. */
  public Stream<PackageRow> rowsOf(int title) {
    return index
        .rowsOf(title)
        .filter(row -> index.fileOf(row) < packages.size())
        .boxed()
        .flatMap(
            row -> {
              HoldingsPackage in = packages.get(index.fileOf(row));
              return Stream.ofNullable(in.corrections().apply(index.row(row)))
                  .map(holding -> new PackageRow(in, holding));
            });
  }

  /** Resolves a query string for a reader of whom nothing is known. */
  public List<Resolution> resolve(String query) throws OpenUrlException {
    return resolver.resolve(reader.read(query), "");
  }
}
