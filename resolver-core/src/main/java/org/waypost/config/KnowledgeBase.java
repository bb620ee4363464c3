package org.waypost.config;

import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import org.waypost.holdings.Problem;
import org.waypost.openurl.OpenUrlException;
import org.waypost.openurl.OpenUrlReader;
import org.waypost.resolve.HoldingsPackage;
import org.waypost.resolve.Resolution;
import org.waypost.resolve.Resolver;
import org.waypost.titles.TitleList;

/**
 * One whole version of a library's configuration, ready to answer. Immutable.
 *
 * @param problems files that could not be loaded, and so are missing or as they last were good
 */
public record KnowledgeBase(
    Setup setup,
    List<HoldingsPackage> packages,
    OpenUrlReader reader,
    Resolver resolver,
    TitleList titles,
    List<Problem> problems) {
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

  /** Resolves a query string for a reader of whom nothing is known. */
  public List<Resolution> resolve(String query) throws OpenUrlException {
    return resolver.resolve(reader.read(query), "");
  }
}
