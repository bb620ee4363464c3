package org.waypost.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.waypost.config.KnowledgeBase;
import org.waypost.holdings.Coverage;
import org.waypost.holdings.Depth;
import org.waypost.holdings.Edge;
import org.waypost.holdings.Embargo;
import org.waypost.holdings.Holding;
import org.waypost.resolve.HoldingsPackage;
import org.waypost.xml.XmlWriter;

/** The holdings that all readers have, in files of the size that Google Scholar takes. */
public record ScholarHoldings(KnowledgeBase base) {
  private static final Logger LOG = LoggerFactory.getLogger(ScholarHoldings.class);
  private static final int MOST_FILES = 1000;

  /** Below Google's 1,000,000, for the prolog and for counts of days that gain a digit. */
  private static final int MOST_BYTES = 980_000;

  private record Position(int inPackage, int row) {}

  /** Only where each file starts is kept, for as long as that version of the holdings is. */
  private static final Cache<KnowledgeBase, List<Position>> STARTS =
      Caffeine.newBuilder().weakKeys().build();

  public int files() {
    return Math.min(MOST_FILES, starts().size() - 1);
  }

  /** The file with that number, from 1 to {@link #files}. */
  public String file(int number) {
    Position end = starts().get(number);
    StringBuilder xml =
        new StringBuilder(ScholarLinks.prolog("institutional_holdings", "Holdings"))
            .append("<institutional_holdings>\n");
    for (Position at = starts().get(number - 1); !at.equals(end); at = after(at)) {
      xml.append(item(at));
    }
    return xml.append("</institutional_holdings>\n").toString();
  }

  private List<Position> starts() {
    return STARTS.get(
        base,
        unused -> {
          List<Position> starts = new ArrayList<>();
          Position at = new Position(0, 0);
          for (int room = 0; at.inPackage() < base.packages().size(); at = after(at)) {
            int size = item(at).getBytes(UTF_8).length;
            if (size > room) {
              starts.add(at);
              room = MOST_BYTES;
            }
            room -= size;
          }
          if (starts.size() > MOST_FILES) {
            LOG.warn(
                "Google Scholar takes {} holdings files, so the other {} are left out",
                MOST_FILES,
                starts.size() - MOST_FILES);
          }
          starts.add(at);
          return starts;
        });
  }

  private Position after(Position at) {
    boolean last = at.row() + 1 == base.packages().get(at.inPackage()).holdings().size();
    return last ? new Position(at.inPackage() + 1, 0) : new Position(at.inPackage(), at.row() + 1);
  }

  /** The row as a line of XML, or nothing if it would promise a reader too much. */
  private String item(Position at) {
    HoldingsPackage from = base.packages().get(at.inPackage());
    Holding row = from.terms().audiences().isEmpty() ? from.row(at.row()) : null;
    if (row == null || row.depth() == Depth.ABSTRACTS) return "";
    boolean print = row.depth() == Depth.PRINT;
    if (!print && row.url() == null && from.terms().target() == null) return "";
    // Google would take a run that is given only by volumes for all years.
    if (!row.isBook() && (lacksDate(row.coverage().from()) || lacksDate(row.coverage().to()))) {
      return "";
    }
    XmlWriter xml =
        new XmlWriter()
            .open("item", "type", print ? "print" : "electronic")
            .leaf("title", row.title().substring(0, Math.min(1000, row.title().length())))
            .leaf("issn", row.isBook() || row.issns().isEmpty() ? null : row.issns().get(0))
            .leaf("isbn", row.isbns().isEmpty() ? null : row.isbns().get(0));
    if (!row.isBook()) coverage(xml, row.coverage());
    return xml.finish() + "\n";
  }

  private static boolean lacksDate(@Nullable Edge edge) {
    return edge != null && edge.date() == null;
  }

  private void coverage(XmlWriter xml, Coverage coverage) {
    Embargo embargo = coverage.embargo();
    boolean walled = embargo.withheld() != null || embargo.recent() != null;
    if (coverage.from() == null && coverage.to() == null && !walled) return;
    xml.open("coverage");
    edge(xml, "from", coverage.from());
    edge(xml, "to", coverage.to());
    if (walled) {
      xml.open("embargo")
          .leaf("days_not_available", days(embargo.withheld()))
          .leaf("days_available", days(embargo.recent()));
    }
  }

  private static void edge(XmlWriter xml, String name, @Nullable Edge edge) {
    if (edge == null || edge.date() == null) return;
    xml.open(name)
        .leaf("year", edge.date().year())
        .leaf("month", edge.date().month() == 0 ? null : edge.date().month())
        .leaf("volume", edge.volume())
        .leaf("issue", edge.issue())
        .close();
  }

  /** Google knows only rolling walls, so a calendar one is given as it stands today. */
  private @Nullable Long days(Embargo.@Nullable Wall wall) {
    LocalDate today = base.resolver().embargoDay();
    return wall == null ? null : ChronoUnit.DAYS.between(wall.on(today), today) + 1;
  }
}
