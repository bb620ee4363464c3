package org.waypost.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.holdings.Holdings;
import org.waypost.holdings.Problem;
import org.waypost.lookup.CallListener;
import org.waypost.lookup.LookupSettings;
import org.waypost.lookup.Lookups;
import org.waypost.openurl.ByReference;
import org.waypost.openurl.OpenUrlReader;
import org.waypost.policy.Corrections;
import org.waypost.policy.Terms;
import org.waypost.resolve.HoldingsPackage;
import org.waypost.resolve.LibraryHoldings;
import org.waypost.resolve.RegistryCopies;
import org.waypost.resolve.Resolver;
import org.waypost.text.Text;
import org.waypost.titles.TitleList;
import org.waypost.titles.index.TitleIndex;
import org.waypost.titles.index.TitleTables;
import org.waypost.yaml.ConfigException;
import org.waypost.yaml.Folders;

/** Loads a configuration folder, and on later calls only what changed. For one thread at a time. */
public final class KnowledgeBaseLoader {
  private final Path folder;
  private final Clock clock;
  private final @Nullable LocalDate embargoDay;
  private final boolean offline;
  private Lookups lookups;
  private CallListener calls = CallListener.NONE;
  private RegistryHoldings own = RegistryHoldings.NONE;
  private final TitleTableFolder tables = new TitleTableFolder();
  private @Nullable Setup setup;
  private @Nullable TitleIndex index;
  private Map<String, HoldingsFile> files = Map.of();

  /**
   * With an {@code embargoDay}, moving walls stand as on that day and not by the clock. When {@code
   * offline}, no call is made whatever the settings say.
   */
  public KnowledgeBaseLoader(
      Path folder, Clock clock, @Nullable LocalDate embargoDay, boolean offline) {
    this.offline = offline;
    this.lookups = new Lookups(LookupSettings.OFF, clock, calls);
    this.folder = folder;
    this.clock = clock;
    this.embargoDay = embargoDay;
  }

  public boolean isOffline() {
    return offline;
  }

  public Path folder() {
    return folder;
  }

  /** Makes later loads resolve to the library's own objects too. */
  public KnowledgeBaseLoader with(RegistryHoldings objects) {
    own = objects;
    return this;
  }

  public KnowledgeBaseLoader heardBy(CallListener listener) {
    calls = listener;
    return this;
  }

  @Nullable Holdings ownJournals() {
    return own.journals();
  }

  /** A package's id: its file's name up to the first dot. */
  public static String packageId(String fileName) {
    return Text.before(fileName, '.');
  }

  /**
   * The folder as it is now. Bad settings throw a {@link ConfigException} the first time; after
   * that, whatever is bad stays as it last was good, and is listed among the problems.
   */
  public KnowledgeBase load() {
    List<Problem> problems = new ArrayList<>();
    boolean first = setup == null;
    Setup current = readSetup(problems);
    Settings settings = current.settings();
    List<Path> present = Folders.files(folder.resolve("holdings"));
    Map<String, HoldingsFile> next = new TreeMap<>();
    if (!files.isEmpty() && !Files.isDirectory(folder.resolve("holdings"))) {
      // A folder is often moved aside a little before its successor is in place.
      next.putAll(files);
      problems.add(
          Problem.error(
              folder.resolve("holdings").toString(),
              0,
              "is gone. The last good holdings stay in use"));
    }
    List<String> names = present.stream().map(KnowledgeBaseLoader::name).toList();
    for (PackageSettings listed : settings.packages()) {
      if (names.stream().noneMatch(listed::isFor)) {
        missing(listed, first, next, problems);
      }
    }
    // At the start every core loads; later one does, and leaves the rest to readers.
    next.putAll(
        (first ? present.parallelStream() : present.stream())
            .collect(
                Collectors.toMap(KnowledgeBaseLoader::name, file -> refreshed(file, settings))));
    setup = current;
    files = next;

    List<HoldingsPackage> packages = new ArrayList<>();
    files.forEach(
        (name, file) -> {
          if (file.problem() != null) {
            problems.add(file.problem());
          }
          if (file.holdings() != null) {
            packages.add(settings.packageOf(name, file.holdings()));
          }
        });
    // Kept while their settings stay, and with them the caches and the count of calls.
    if (!offline && !lookups.settings().equals(settings.lookups())) {
      lookups = new Lookups(settings.lookups(), clock, calls);
    }
    List<HoldingsPackage> listed = withOwnJournals(packages);
    TitleIndex titles = index(listed, tables.refreshed(folder, problems));
    Resolver resolver =
        new Resolver(
            new LibraryHoldings(
                List.copyOf(packages), titles, current.targets(), settings.policy()),
            lookups,
            own.copies(settings),
            clock,
            embargoDay);
    return new KnowledgeBase(
        current,
        List.copyOf(packages),
        new OpenUrlReader(
            settings.strict(),
            current.sources(),
            offline ? ByReference.NOWHERE : settings.byReference()),
        resolver,
        titles,
        new TitleList(listed, titles, resolver),
        List.copyOf(problems));
  }

  /** A change to the settings alone leaves the index as it is. */
  private TitleIndex index(List<HoldingsPackage> packages, TitleTables known) {
    List<Holdings> holdings = packages.stream().map(HoldingsPackage::holdings).toList();
    if (index == null || !index.isOf(holdings, known)) index = TitleIndex.of(holdings, known);
    return index;
  }

  /**
   * They are only listed: the registry knows which of their articles it has, which a row cannot
   * say.
   */
  private List<HoldingsPackage> withOwnJournals(List<HoldingsPackage> packages) {
    Holdings journals = own.journals();
    if (journals == null) {
      return packages;
    }
    return Stream.concat(
            packages.stream(),
            Stream.of(
                new HoldingsPackage(
                    RegistryCopies.PACKAGE, journals, Terms.UNLISTED, Corrections.NONE)))
        .toList();
  }

  private Setup readSetup(List<Problem> problems) {
    Setup last = setup;
    if (last == null) {
      return Setup.read(folder);
    }
    try {
      Setup read = Setup.read(folder);
      if (read.hasSettings() || !last.hasSettings()) {
        return read;
      }
      throw new ConfigException(
          Setup.settingsFile(folder).toString(),
          0,
          "is empty or gone; to have no settings, write {} in it");
    } catch (ConfigException e) {
      problems.add(
          Problem.error(e.file(), e.line(), e.problem() + ". The last good settings stay in use"));
      return last;
    }
  }

  private void missing(
      PackageSettings listed,
      boolean first,
      Map<String, HoldingsFile> next,
      List<Problem> problems) {
    String cause = "there is no file holdings/" + listed.file();
    if (listed.url() != null && !files.containsKey(listed.file())) {
      problems.add(
          Problem.warning(listed.place(), cause + " yet; run 'waypost update' to fetch it"));
      return;
    }
    ConfigException error =
        listed.place().error(cause + "; add it, or take the package out of the settings");
    if (first) {
      throw error;
    }
    // Staff often delete a file a little before they copy in its successor.
    files.forEach(
        (name, file) -> {
          if (listed.isFor(name)) {
            next.put(name, file.failed(null, null, Problem.of(error)));
          }
        });
    if (next.keySet().stream().noneMatch(listed::isFor)) {
      problems.add(Problem.of(error));
    }
  }

  private HoldingsFile refreshed(Path file, Settings settings) {
    PackageSettings listed = settings.packageFor(name(file));
    return files
        .getOrDefault(name(file), HoldingsFile.NEW)
        .refreshed(file, listed == null ? null : listed.charset());
  }

  private static String name(Path file) {
    return file.getFileName().toString();
  }
}
