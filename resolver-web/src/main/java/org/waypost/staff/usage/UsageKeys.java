package org.waypost.staff.usage;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Finding;
import org.waypost.citation.Genre;
import org.waypost.citation.Tag;
import org.waypost.resolve.Exclusion;
import org.waypost.resolve.RegistryCopies;
import org.waypost.resolve.Resolution;
import org.waypost.resolve.Service;
import org.waypost.text.Text;

/** The counters that one answer belongs to. */
record UsageKeys(Resolution resolution, RequestOutcome outcome, int day) {
  private static final int LONGEST_SOURCE = 80;
  private static final int LONGEST_TITLE = 200;
  private static final int MOST_NUMBERS = 4;
  private static final Pattern RUN_ON = Pattern.compile("[?&;#][^=]*=.*");

  List<CounterKey> ofRequest(Channel channel) {
    List<CounterKey> keys = common(channel);
    String source = source(resolution);
    for (Completeness field : Completeness.ALL) {
      if (field.isIn(resolution.asked())) {
        keys.add(new CounterKey(CounterKind.FIELD, day, source, field.name()));
      }
    }
    int from = keys.size();
    for (Finding finding : resolution.findings()) {
      if (!finding.kind().isOurTrouble()) {
        addOnce(keys, from, new CounterKey(CounterKind.FINDING, day, source, finding.code()));
      }
    }
    from = keys.size();
    for (Service service : resolution.services()) {
      addOnce(keys, from, target(service));
    }
    if (outcome.hasFulltext()) {
      addPackages(keys);
    }
    return keys;
  }

  List<CounterKey> ofClick(Channel channel, Service clicked) {
    List<CounterKey> keys = common(channel);
    keys.add(target(clicked));
    return keys;
  }

  private static void addOnce(List<CounterKey> keys, int from, CounterKey key) {
    if (!keys.subList(from, keys.size()).contains(key)) {
      keys.add(key);
    }
  }

  private List<CounterKey> common(Channel channel) {
    List<CounterKey> keys = new ArrayList<>(24);
    keys.add(new CounterKey(CounterKind.TOTAL, day, channel.name(), ""));
    keys.add(new CounterKey(CounterKind.SOURCE, day, source(resolution), ""));
    Citation citation = resolution.citation();
    String numbers =
        numbers(
            citation.issns().isEmpty() || isBook(citation) ? citation.isbns() : citation.issns());
    String title =
        requireNonNullElse(citation.get(citation.has(Tag.TITLE) ? Tag.TITLE : Tag.STITLE), "");
    if (outcome != RequestOutcome.UNCHECKED && !(numbers.isEmpty() && title.isEmpty())) {
      CounterKind kind =
          outcome.hasFulltext()
              ? CounterKind.SERVED
              : outcome == RequestOutcome.UNHELD ? CounterKind.UNHELD : CounterKind.UNCOVERED;
      keys.add(new CounterKey(kind, day, numbers, cut(title, LONGEST_TITLE)));
    }
    return keys;
  }

  /** Its ISSN is then that of a series. */
  private static boolean isBook(Citation citation) {
    return !citation.isbns().isEmpty()
        && citation.genre() != Genre.ARTICLE
        && citation.genre() != Genre.JOURNAL;
  }

  private static String numbers(List<?> numbers) {
    if (numbers.size() == 1) {
      return numbers.get(0).toString();
    }
    return numbers.stream().limit(MOST_NUMBERS).map(Object::toString).collect(joining(" "));
  }

  /** Some sources run their private data on into their name. */
  static String source(Resolution resolution) {
    String name = cut(requireNonNullElse(resolution.context().referrer(), ""), LONGEST_SOURCE);
    return name.indexOf('=') < 0 ? name : RUN_ON.matcher(name).replaceFirst("");
  }

  private static String cut(String text, int longest) {
    return Text.clean(Text.cut(text, longest));
  }

  private CounterKey target(Service service) {
    return new CounterKey(CounterKind.TARGET, day, service.site(), "");
  }

  private void addPackages(List<CounterKey> keys) {
    SortedSet<String> certain = new TreeSet<>();
    SortedSet<String> uncertain = new TreeSet<>();
    for (Service service : resolution.services()) {
      if (!service.type().claimsFulltext()) {
        continue;
      }
      (service.certain() ? certain : uncertain).add(cancellable(service.packageId()));
    }
    for (Exclusion exclusion : resolution.excluded()) {
      if (exclusion.spare() && exclusion.type().claimsFulltext()) {
        (outcome == RequestOutcome.FULLTEXT ? certain : uncertain)
            .add(cancellable(exclusion.packageId()));
      }
    }
    uncertain.removeAll(certain);
    keys.add(
        new CounterKey(
            CounterKind.PACKAGES, day, String.join("/", certain), String.join("/", uncertain)));
  }

  private static String cancellable(@Nullable String packageId) {
    return packageId == null || packageId.equals(RegistryCopies.PACKAGE)
        ? CounterKind.NO_PACKAGE
        : packageId;
  }
}
