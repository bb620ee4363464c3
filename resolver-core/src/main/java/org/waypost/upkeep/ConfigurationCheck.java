package org.waypost.upkeep;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waypost.config.KnowledgeBase;
import org.waypost.config.KnowledgeBaseLoader;
import org.waypost.holdings.Problem;
import org.waypost.policy.Terms;
import org.waypost.resolve.DisplayRule;
import org.waypost.resolve.HoldingsPackage;
import org.waypost.resolve.Policy;
import org.waypost.target.Target;
import org.waypost.upkeep.CheckReport.PackageReport;
import org.waypost.yaml.ConfigException;
import org.waypost.yaml.NameSuggestion;
import org.waypost.yaml.Place;

/** Looks through a configuration for what would fail a reader, before a reader meets it. */
public final class ConfigurationCheck {
  private final KnowledgeBase base;
  private final List<Problem> problems;

  private ConfigurationCheck(KnowledgeBase base) {
    this.base = base;
    this.problems = new ArrayList<>(base.problems());
  }

  /** Up to {@code mostValues} different values are quoted for each kind of bad cell in a file. */
  public static CheckReport run(KnowledgeBaseLoader loader, LocalDate today, int mostValues) {
    try {
      return run(loader.load(), today, mostValues);
    } catch (ConfigException e) {
      return new CheckReport(List.of(), 0, 0, List.of(Problem.of(e)));
    }
  }

  public static CheckReport run(KnowledgeBase base, LocalDate today, int mostValues) {
    return new ConfigurationCheck(base).run(today, mostValues);
  }

  private CheckReport run(LocalDate today, int mostValues) {
    List<Target> targets = base.setup().targets().all();
    targets.forEach(this::target);
    Policy policy = base.settings().policy();
    policy.services().forEach(this::service);
    policy.rules().forEach(this::rule);
    sharedIds();
    List<PackageReport> packages = new ArrayList<>();
    for (HoldingsPackage each : base.packages()) {
      packages.add(new PackageCheck(base, each, today, mostValues).run(problems));
    }
    int examples = targets.stream().mapToInt(Target::exampleCount).sum();
    return new CheckReport(packages, targets.size(), examples, List.copyOf(problems));
  }

  private void target(Target target) {
    problems.addAll(target.runExamples(base.reader()));
    if (target.exampleCount() == 0) {
      problems.add(
          Problem.warning(
              target.place(),
              "the target '"
                  + target.id()
                  + "' has no examples, so nothing shows that its links are right"));
    }
  }

  private void service(Terms terms) {
    problems.addAll(unusedSettings(terms, Stream.ofNullable(terms.target()).toList()));
  }

  /** A setting that no link reads is most often a misspelt optional one. */
  static List<Problem> unusedSettings(Terms terms, Collection<Target> targets) {
    Place place = terms.place();
    if (place == null) {
      return List.of();
    }
    List<String> known = targets.stream().flatMap(target -> target.settings().stream()).toList();
    return terms.settings().keySet().stream()
        .filter(name -> !known.contains(name))
        .map(
            name ->
                Problem.warning(
                    place,
                    "no link uses the setting '"
                        + name
                        + "'"
                        + (known.isEmpty() ? "" : "; they use " + String.join(", ", known))))
        .toList();
  }

  private void rule(DisplayRule rule) {
    List<String> ids = base.packages().stream().map(HoldingsPackage::id).toList();
    for (DisplayRule.Selector selector :
        Stream.concat(Stream.of(rule.hide()), Stream.ofNullable(rule.when())).toList()) {
      for (String id : selector.packages()) {
        if (!ids.contains(id)) {
          problems.add(
              Problem.warning(selector.place(), NameSuggestion.unknown("package", id, ids)));
        }
      }
    }
  }

  private void sharedIds() {
    Map<String, String> files = new HashMap<>();
    for (HoldingsPackage each : base.packages()) {
      String other = files.putIfAbsent(each.id(), each.holdings().file());
      if (other != null) {
        problems.add(
            Problem.warning(
                each.holdings().file(),
                0,
                "has the id '"
                    + each.id()
                    + "', as "
                    + other
                    + " has; both are loaded, so remove the one that is out of date, or rename it"));
      }
    }
  }
}
