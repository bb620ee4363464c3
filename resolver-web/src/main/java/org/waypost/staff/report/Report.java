package org.waypost.staff.report;

import java.util.List;
import org.waypost.text.Phrase;
import org.waypost.text.Wording;

/** A report. Its record's components are its JSON, and so are promised. */
public interface Report {
  /** The finding in one sentence. */
  Phrase summary();

  ReportChart chart(Wording words);

  /** The main one first. */
  List<DisplayTable> tables(Wording words);
}
