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
import org.waypost.staff.report.DisplayTable;
import org.waypost.staff.report.Report;
import org.waypost.staff.report.ReportRequest;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Refusal;

/** A report as a page, or with {@code csv=} one of its tables as a file. */
final class ReportsPage implements StaffPage {
  /** The overlap reads every row, so it is worked out once, however many ask. */
  private final Cache<KnowledgeBase, Report> overlaps =
      Caffeine.newBuilder().weakKeys().expireAfterWrite(Duration.ofHours(1)).build();

  @Override
  public void show(StaffRequest request) throws IOException, Refusal {
    ReportRequest question = question(request);
    KnowledgeBase base = request.context.base();
    request.app.statistics().write();
    Set<String> packages =
        question.topic() == ReportRequest.Topic.WHATIF
                || question.topic() == ReportRequest.Topic.OVERLAP
            ? question.knownPackages(
                request.staff(), base.packages().stream().map(HoldingsPackage::id))
            : Set.of();
    if (!packages.containsAll(question.packages())) {
      throw new Refusal(ErrorCode.NOT_FOUND);
    }
    Report report = answer(question, request.staff(), base);
    String wanted = request.form().get("csv");
    if (wanted.isEmpty()) {
      String address =
          request.link(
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
      request.send(
          out ->
              JtereportsGenerated.render(out, null, request, question, report, packages, address));
      return;
    }
    DisplayTable table =
        report.tables(request.page().words()).stream()
            .filter(each -> each.key().equals(wanted))
            .findFirst()
            .orElseThrow(() -> new Refusal(ErrorCode.NOT_FOUND));
    request.download(Text.key(question.topic()) + "-" + table.key() + "-" + question.to() + ".csv");
    request.exchange.text(200, "text/csv;charset=utf-8", table.csv(request.page().words()));
  }

  private Report answer(ReportRequest question, StaffStore store, KnowledgeBase base) {
    if (question.topic() != ReportRequest.Topic.OVERLAP) {
      return question.answer(store, () -> base);
    }
    synchronized (overlaps) {
      return question.packages().isEmpty()
          ? overlaps.get(base, unused -> question.answer(store, () -> base))
          : question.answer(store, () -> base);
    }
  }

  private static ReportRequest question(StaffRequest request) {
    SubmittedForm form = request.form();
    ReportRequest.Topic topic =
        form.choice("topic", ReportRequest.Topic.class).orElse(ReportRequest.Topic.USAGE);
    try {
      ReportRequest question =
          ReportRequest.of(topic, form.day("from"), form.day("to"), form.all("package"));
      if (question.from().isAfter(question.to())) {
        throw new FormError("backwards");
      }
      return question;
    } catch (FormError formError) {
      request.failed(formError);
      return ReportRequest.of(topic, null, null, form.all("package"));
    }
  }
}
