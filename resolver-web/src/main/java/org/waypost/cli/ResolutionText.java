package org.waypost.cli;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Finding;
import org.waypost.resolve.Exclusion;
import org.waypost.resolve.Resolution;
import org.waypost.resolve.Service;
import org.waypost.text.Wording;
import org.waypost.web.page.CitationDisplay;
import org.waypost.web.page.Menu;

/** Formats a resolution as text for a terminal. */
final class ResolutionText {
  private ResolutionText() {}

  static String of(Resolution resolution) {
    Menu menu = Menu.of(resolution, Wording.ENGLISH, "", false);
    CitationDisplay reference = menu.reference();
    StringBuilder text = new StringBuilder();
    text.append(
            joined(
                ". ",
                reference.heading(),
                reference.authors(),
                reference.container(),
                reference.place()))
        .append('\n');
    if (resolution.retracted()) text.append(Wording.ENGLISH.say("menu.retracted")).append('\n');
    text.append(Wording.ENGLISH.say(menu.verdict())).append('\n');
    for (Service service : resolution.services()) {
      text.append(
          "  %-12s %-8s %s\n"
              .formatted(
                  service.type().key(),
                  service.level().key(),
                  joined(
                      ", ",
                      service.name(),
                      service.coverage(),
                      service.version() == null ? null : service.version().label())));
      Stream.of(service.url(), service.doubt(), service.outage(), service.note())
          .filter(Objects::nonNull)
          .forEach(line -> text.append(" ".repeat(24)).append(line).append('\n'));
    }
    for (Exclusion exclusion : resolution.excluded()) {
      text.append(exclusion.isOnShelf() ? "  On the shelves: " : "  Left out: ")
          .append(joined(". ", exclusion.name(), exclusion.message()))
          .append('\n');
    }
    for (Finding finding : resolution.findings()) {
      text.append("  Noted: ").append(finding.message()).append('\n');
    }
    return text.toString();
  }

  private static String joined(String separator, @Nullable Object... parts) {
    return Arrays.stream(parts)
        .map(part -> Objects.toString(part, ""))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(separator));
  }
}
