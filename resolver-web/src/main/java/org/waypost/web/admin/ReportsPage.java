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

/** Shows a report. With {@code csv=} it sends one of the report's tables as a file. */
final class ReportsPage implements StaffPage {
  /** The overlap report reads every holdings row, so it is cached for each knowledge base. */
  private final Cache<KnowledgeBase, Report> overlaps =
      Caffeine.newBuilder().weakKeys().expireAfterWrite(Duration.ofHours(1)).build();

  @Override
  public void show(StaffRequest request) throws IOException, Refusal {
    ReportRequest reportRequest = reportRequest(request);
    KnowledgeBase base = request.context.base();
    request.app.statistics().write();
    Set<String> packages =
        reportRequest.topic() == ReportRequest.Topic.WHATIF
                || reportRequest.topic() == ReportRequest.Topic.OVERLAP
            ? reportRequest.knownPackages(
                request.staff(), base.packages().stream().map(HoldingsPackage::id))
            : Set.of();
    if (!packages.containsAll(reportRequest.packages())) {
      throw new Refusal(ErrorCode.NOT_FOUND);
    }
    Report report = answer(reportRequest, request.staff(), base);
    String wanted = request.form().get("csv");
    if (wanted.isEmpty()) {
      String address =
          request.link(
                  "/reports",
                  "topic",
                  Text.key(reportRequest.topic()),
                  "from",
                  reportRequest.from(),
                  "to",
                  reportRequest.to())
              + reportRequest.packages().stream()
                  .map(id -> "&package=" + PercentEncoding.queryValue(id))
                  .collect(joining());
      request.send(
          out ->
              JtereportsGenerated.render(
                  out, null, request, reportRequest, report, packages, address));
      return;
    }
    DisplayTable table =
        report.tables(request.page().words()).stream()
            .filter(each -> each.key().equals(wanted))
            .findFirst()
            .orElseThrow(() -> new Refusal(ErrorCode.NOT_FOUND));
    request.download(
        Text.key(reportRequest.topic()) + "-" + table.key() + "-" + reportRequest.to() + ".csv");
    request.exchange.text(200, "text/csv;charset=utf-8", table.csv(request.page().words()));
  }

  private Report answer(ReportRequest reportRequest, StaffStore store, KnowledgeBase base) {
    if (reportRequest.topic() != ReportRequest.Topic.OVERLAP) {
      return reportRequest.answer(store, () -> base);
    }
    synchronized (overlaps) {
      return reportRequest.packages().isEmpty()
          ? overlaps.get(base, unused -> reportRequest.answer(store, () -> base))
          : reportRequest.answer(store, () -> base);
    }
  }

  private static ReportRequest reportRequest(StaffRequest request) {
    SubmittedForm form = request.form();
    ReportRequest.Topic topic =
        form.choice("topic", ReportRequest.Topic.class).orElse(ReportRequest.Topic.USAGE);
    try {
      ReportRequest reportRequest =
          ReportRequest.of(topic, form.day("from"), form.day("to"), form.all("package"));
      if (reportRequest.from().isAfter(reportRequest.to())) {
        throw new FormError("backwards");
      }
      return reportRequest;
    } catch (FormError formError) {
      request.failed(formError);
      return ReportRequest.of(topic, null, null, form.all("package"));
    }
  }
}
