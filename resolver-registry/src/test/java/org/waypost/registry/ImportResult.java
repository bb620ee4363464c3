package org.waypost.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.waypost.registry.importer.ImportRemark;
import org.waypost.registry.importer.ImportReport;

/** An import's report, and what became of each record, in the order of the batch. */
public record ImportResult(
    ImportReport report, List<String> ids, List<ImportReport.Outcome> heard) {
  /** The identifiers of a batch that must have been taken. */
  public List<String> ok() {
    assertThat(report.errors()).as(remarks(true)).isZero();
    return ids;
  }

  /** What became of the records of a batch that must have been taken. */
  public List<ImportReport.Outcome> outcomes() {
    ok();
    for (ImportReport.Outcome each : ImportReport.Outcome.values()) {
      assertThat(report.of(each)).as(each.name()).isEqualTo(Collections.frequency(heard, each));
    }
    return heard;
  }

  /** The warnings about a batch that must have been taken, one on each line. */
  public String warnings() {
    ok();
    return remarks(false);
  }

  /** The errors of a batch that must have been refused, one on each line. */
  public String refusal() {
    assertThat(report.errors()).as("errors").isPositive();
    return remarks(true);
  }

  private String remarks(boolean errors) {
    return report.remarks().stream()
        .filter(remark -> remark.error() == errors)
        .map(ImportRemark::toString)
        .collect(Collectors.joining("\n"));
  }
}
