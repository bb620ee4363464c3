package org.waypost.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.waypost.config.KnowledgeBase;
import org.waypost.holdings.Coverage;
import org.waypost.holdings.Depth;
import org.waypost.holdings.Edge;
import org.waypost.holdings.Embargo;
import org.waypost.holdings.Holding;
import org.waypost.policy.Terms;
import org.waypost.text.Text;
import org.waypost.xml.XmlWriter;

/** The holdings that all readers have, in files of the size that Google Scholar takes. */
public record ScholarHoldings(KnowledgeBase base) {
  private static final Logger LOG = LoggerFactory.getLogger(ScholarHoldings.class);
  private static final int MOST_FILES = 1000;

  /** Below Google's 1,000,000, for the prolog and for counts of days that gain a digit. */
  private static final int MOST_BYTES = 980_000;

  /** No more different runs are stated for one journal, so that any item fits a file. */
  private static final int MOST_RUNS = 200;

  /** Only where each file starts is kept, for as long as that version of the holdings is. */
  private static final Cache<KnowledgeBase, List<Integer>> STARTS =
      Caffeine.newBuilder().weakKeys().build();

  public int files() {
    return Math.min(MOST_FILES, starts().size() - 1);
  }

  /** The file with that number, from 1 to {@link #files}. */
  public String file(int number) {
    StringBuilder xml =
        new StringBuilder(ScholarLinks.prolog("institutional_holdings", "Holdings"))
            .append("<institutional_holdings>\n");
    IntStream.range(starts().get(number - 1), starts().get(number))
        .filter(row -> base.index().titleOf(row) == row)
        .forEach(title -> xml.append(items(title)));
    return xml.append("</institutional_holdings>\n").toString();
  }

  private List<Integer> starts() {
    return STARTS.get(
        base,
        unused -> {
          List<Integer> starts = new ArrayList<>();
          int end = 0;
          int room = 0;
          for (int title : base.index().titles().toArray()) {
            int size = items(title).getBytes(UTF_8).length;
            if (size > room) {
              starts.add(title);
              room = MOST_BYTES;
            }
            room -= size;
            end = title + 1;
          }
          if (starts.size() > MOST_FILES) {
            LOG.warn(
                "Google Scholar takes {} holdings files, so the other {} are left out",
                MOST_FILES,
                starts.size() - MOST_FILES);
          }
          starts.add(end);
          return starts;
        });
  }

  /** The title's lines of XML: one for its online copies and one for those in print. */
  private String items(int title) {
    List<Holding> rows =
        base.rowsOf(title)
            .filter(ScholarHoldings::isForAll)
            .map(KnowledgeBase.PackageRow::holding)
            .toList();
    return items("electronic", rows.stream().filter(row -> row.depth() != Depth.PRINT).toList())
        + items("print", rows.stream().filter(row -> row.depth() == Depth.PRINT).toList());
  }

  /** Whether the row promises no reader too much. */
  private static boolean isForAll(KnowledgeBase.PackageRow listed) {
    Holding row = listed.holding();
    Terms terms = listed.in().terms();
    boolean reachable = row.depth() == Depth.PRINT || row.url() != null || terms.target() != null;
    // Google would take a run that is given only by volumes for all years.
    return terms.audiences().isEmpty()
        && row.depth() != Depth.ABSTRACTS
        && !row.isChapter()
        && reachable
        && (row.isBook() || !(lacksDate(row.coverage().from()) || lacksDate(row.coverage().to())));
  }

  private String items(String type, List<Holding> rows) {
    if (rows.isEmpty()) return "";
    Holding first = rows.get(0);
    List<Coverage> runs =
        first.isBook() ? List.of() : rows.stream().map(Holding::coverage).toList();
    // An item without coverage stands for all years.
    List<String> stated = runs.stream().map(this::coverage).distinct().limit(MOST_RUNS).toList();
    String start =
        new XmlWriter()
            .leaf("title", Text.cut(first.title(), 1000))
            .leaf(
                "issn",
                first.isBook()
                    ? null
                    : rows.stream().flatMap(row -> row.issns().stream()).findFirst().orElse(null))
            .leaf(
                "isbn", rows.stream().flatMap(row -> row.isbns().stream()).findFirst().orElse(null))
            .finish();
    return "<item type=\""
        + type
        + "\">"
        + start
        + (stated.contains("") ? "" : String.join("", stated))
        + "</item>\n";
  }

  private static boolean lacksDate(@Nullable Edge edge) {
    return edge != null && edge.date() == null;
  }

  private String coverage(Coverage coverage) {
    Embargo embargo = coverage.embargo();
    boolean walled = embargo.withheld() != null || embargo.recent() != null;
    if (coverage.from() == null && coverage.to() == null && !walled) return "";
    XmlWriter xml = new XmlWriter().open("coverage");
    edge(xml, "from", coverage.from());
    edge(xml, "to", coverage.to());
    if (walled) {
      xml.open("embargo")
          .leaf("days_not_available", days(embargo.withheld()))
          .leaf("days_available", days(embargo.recent()));
    }
    return xml.finish();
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
