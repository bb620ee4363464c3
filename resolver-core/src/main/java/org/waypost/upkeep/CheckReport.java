package org.waypost.upkeep;

import java.util.List;
import org.waypost.holdings.Problem;

/** What {@code waypost check} found. */
public record CheckReport(
    List<PackageReport> packages, int targets, int examples, List<Problem> problems) {

  /**
   * How far one package's links reach.
   *
   * @param deepWithDoi the journal rows that give an article-level link for a citation with a DOI
   * @param deepWithoutDoi those that give one from volume, issue and page
   * @param unlinked the rows that give no link at all
   */
  public record PackageReport(
      String id, int rows, int journals, int deepWithDoi, int deepWithoutDoi, int unlinked) {}

  public boolean hasErrors() {
    return problems.stream().anyMatch(Problem::isError);
  }
}
