package org.waypost.web.admin;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static org.waypost.staff.report.DisplayTable.row;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import gg.jte.generated.precompiled.admin.JtestateGenerated;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.config.KnowledgeBase;
import org.waypost.config.LiveKnowledgeBase;
import org.waypost.holdings.Problem;
import org.waypost.registry.Registry;
import org.waypost.registry.harvest.HarvestLog;
import org.waypost.resolve.HoldingsPackage;
import org.waypost.staff.LinkReports;
import org.waypost.staff.report.DisplayTable;
import org.waypost.staff.report.DisplayTable.Cell;
import org.waypost.staff.report.DisplayTable.Style;
import org.waypost.text.Phrase;
import org.waypost.upkeep.CheckReport;
import org.waypost.upkeep.ConfigurationCheck;

/** Shows the packages, problems and harvests of the knowledge base that this node has loaded. */
final class StatusPage implements StaffPage {
  /** With more rows than this, the check is slow and runs only on request. */
  private static final int MOST_CHECKED_UNASKED = 200_000;

  private static final int MOST_PROBLEMS = 500;
  static final int VALUES_QUOTED = 3;

  private final Cache<KnowledgeBase, CheckReport> checks =
      Caffeine.newBuilder().weakKeys().expireAfterWrite(Duration.ofHours(1)).build();

  @Override
  public void show(StaffRequest request) throws IOException {
    KnowledgeBase base = request.context.base();
    CheckReport check =
        request.form().has("check") || base.rows() <= MOST_CHECKED_UNASKED
            ? checks.get(
                base,
                unchecked ->
                    ConfigurationCheck.run(unchecked, base.resolver().embargoDay(), VALUES_QUOTED))
            : checks.getIfPresent(base);
    List<Problem> problems =
        check != null
            ? check.problems()
            : Stream.concat(
                    base.problems().stream(),
                    base.packages().stream().flatMap(each -> each.holdings().warnings().stream()))
                .toList();
    LiveKnowledgeBase.Loads loads = request.app.knowledge().loads();
    Phrase summary =
        Phrase.of(
            "state.summary",
            base.packages().size(),
            base.rows(),
            Cell.of(loads.last()).text(),
            loads.took().toMillis());
    long reports =
        request.staff().linkReports().byTarget().stream().mapToLong(LinkReports.Group::open).sum();
    List<DisplayTable> tables =
        new ArrayList<>(List.of(packages(base, problems, check), problems(request, problems)));
    if (!base.settings().harvest().isEmpty()) {
      tables.add(harvests(request));
    }
    request.send(
        out ->
            JtestateGenerated.render(out, null, request, summary, reports, check != null, tables));
  }

  private static DisplayTable packages(
      KnowledgeBase base, List<Problem> problems, @Nullable CheckReport check) {
    Map<String, Long> counts =
        problems.stream().collect(groupingBy(Problem::file, Collectors.counting()));
    return DisplayTable.of(
        "packages",
        "package file rows changed age deep problems",
        IntStream.range(0, base.packages().size()).boxed().toList(),
        number -> {
          HoldingsPackage each = base.packages().get(number);
          Path file = base.setup().folder().getFileSystem().getPath(each.holdings().file());
          Instant changed = changed(file);
          CheckReport.PackageReport links = check == null ? null : check.packages().get(number);
          return row(
              requireNonNullElse(each.terms().name(), each.id()),
              file.getFileName(),
              each.holdings().size(),
              changed,
              Cell.styled(
                  changed == null
                      ? ""
                      : Long.toString(Duration.between(changed, Instant.now()).toDays()),
                  Style.NUMBER),
              Cell.styled(
                  links == null || links.journals() == 0
                      ? ""
                      : Long.toString(100L * links.deepWithDoi() / links.journals()),
                  Style.NUMBER),
              counts.getOrDefault(each.holdings().file(), 0L));
        });
  }

  private static @Nullable Instant changed(Path file) {
    try {
      return Files.getLastModifiedTime(file).toInstant();
    } catch (IOException gone) {
      return null;
    }
  }

  static DisplayTable problems(StaffRequest request, List<Problem> problems) {
    Path folder = request.context.base().setup().folder();
    return DisplayTable.of(
        "problems",
        "severity file line lines message",
        problems.stream().sorted(comparing(Problem::severity)).limit(MOST_PROBLEMS).toList(),
        each ->
            row(
                severity(request, each.isError()),
                each.file().replace(folder + folder.getFileSystem().getSeparator(), ""),
                Cell.styled(each.line() > 0 ? Integer.toString(each.line()) : "", Style.NUMBER),
                each.count(),
                Cell.styled(each.message(), Style.ENGLISH)));
  }

  static Cell severity(StaffRequest request, boolean error) {
    return Cell.styled(
        request.say(error ? "staff.error" : "staff.warning"), error ? Style.ALARM : Style.SHORT);
  }

  private static DisplayTable harvests(StaffRequest request) {
    Registry registry = request.app.registry();
    return DisplayTable.of(
        "harvests",
        "source began state message",
        request.context.settings().harvest(),
        source -> {
          HarvestLog.State state =
              registry.hasOwnStore() && !registry.isDown()
                  ? new HarvestLog(registry.storeToWrite()).of(source.id())
                  : null;
          if (state == null || state.started() == 0) {
            return row(
                source.name(),
                "",
                request.say(registry.isDown() ? "harvest.unknown" : "harvest.never"),
                "");
          }
          return row(
              source.name(),
              Instant.ofEpochMilli(state.started()),
              state.heldUntil() > 0
                  ? request.say("harvest.running")
                  : state.failed()
                      ? Cell.styled(request.say("harvest.failed"), Style.ALARM)
                      : request.say("harvest.done"),
              Cell.styled(state.outcome(), Style.ENGLISH));
        });
  }
}
