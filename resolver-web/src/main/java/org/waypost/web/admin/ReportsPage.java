package org.waypost.web.admin;

import static java.util.stream.Collectors.joining;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import gg.jte.generated.precompiled.admin.JtereportsGenerated;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import org.waypost.config.KnowledgeBase;
import org.waypost.resolve.HoldingsPackage;
import org.waypost.staff.StaffStore;
import org.waypost.staff.report.Question;
import org.waypost.staff.report.Report;
import org.waypost.staff.report.Table;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.web.http.Refusal;

/** A report as a page, or with {@code csv=} one of its tables as a file. */
final class ReportsPage implements StaffPage {
  /** The overlap reads every row, so it is worked out once, however many ask. */
  private final Cache<KnowledgeBase, Report> overlaps =
      Caffeine.newBuilder().weakKeys().expireAfterWrite(Duration.ofHours(1)).build();

  @Override
  public void show(Desk desk) throws IOException, Refusal {
    Question question = question(desk);
    KnowledgeBase base = desk.exchange.base();
    desk.exchange.node().statistics().write();
    Set<String> packages =
        question.topic() == Question.Topic.WHATIF || question.topic() == Question.Topic.OVERLAP
            ? question.knownPackages(
                desk.staff(), base.packages().stream().map(HoldingsPackage::id))
            : Set.of();
    if (!packages.containsAll(question.packages())) {
      throw Refusal.of(404);
    }
    Report report = answer(question, desk.staff(), base);
    String wanted = desk.form().get("csv");
    if (wanted.isEmpty()) {
      String address =
          desk.link(
                  "/reports",
                  "topic",
                  Text.key(question.topic()),
                  "from",
                  question.from(),
                  "to",
                  question.to())
              + question.packages().stream()
                  .map(id -> "&package=" + PercentEncoding.queryValue(id))
                  .collect(joining());
      desk.send(
          out -> JtereportsGenerated.render(out, null, desk, question, report, packages, address));
      return;
    }
    Table table =
        report.tables(desk.page().words()).stream()
            .filter(each -> each.key().equals(wanted))
            .findFirst()
            .orElseThrow(() -> Refusal.of(404));
    desk.download(Text.key(question.topic()) + "-" + table.key() + "-" + question.to() + ".csv");
    desk.exchange.text(200, "text/csv;charset=utf-8", table.csv(desk.page().words()));
  }

  private Report answer(Question question, StaffStore store, KnowledgeBase base) {
    if (question.topic() != Question.Topic.OVERLAP) {
      return question.answer(store, () -> base);
    }
    synchronized (overlaps) {
      return question.packages().isEmpty()
          ? overlaps.get(base, unused -> question.answer(store, () -> base))
          : question.answer(store, () -> base);
    }
  }

  private static Question question(Desk desk) {
    Form form = desk.form();
    Question.Topic topic = form.choice("topic", Question.Topic.class).orElse(Question.Topic.USAGE);
    try {
      Question question = Question.of(topic, form.day("from"), form.day("to"), form.all("package"));
      if (question.from().isAfter(question.to())) {
        throw new Mistake("backwards");
      }
      return question;
    } catch (Mistake mistake) {
      desk.failed(mistake);
      return Question.of(topic, null, null, form.all("package"));
    }
  }
}
