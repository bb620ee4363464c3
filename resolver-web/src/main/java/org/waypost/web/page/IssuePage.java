package org.waypost.web.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.waypost.registry.Journals;
import org.waypost.registry.record.JournalIssue;
import org.waypost.registry.record.RecordKeys;
import org.waypost.registry.record.RegistryRecord;

/** The contents of an issue, and the way to its journal's others. */
public record IssuePage(Journals.Run journal, JournalIssue issue, List<RegistryRecord> articles) {
  /** Each volume's issues, the latest volume first. Without volumes, a year stands for one. */
  public List<List<JournalIssue>> volumes() {
    List<List<JournalIssue>> volumes =
        new ArrayList<>(
            journal.issues().stream()
                .collect(
                    Collectors.groupingBy(
                        each ->
                            each.volume().isEmpty()
                                ? " " + each.year()
                                : RecordKeys.number(each.volume()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    Collections.reverse(volumes);
    return volumes;
  }

  /** Such as "2003, volume 40, issue 4". */
  public static String name(PageContext page, JournalIssue issue, boolean withNumber) {
    StringJoiner name = new StringJoiner(page.say("cite.separator"));
    if (issue.year() > 0) name.add(Integer.toString(issue.year()));
    if (!issue.volume().isEmpty()) name.add(page.say("cite.volume", issue.volume()));
    if (withNumber && !issue.issue().isEmpty()) name.add(page.say("cite.issue", issue.issue()));
    return name.length() == 0 ? page.say("journals.unnumbered") : name.toString();
  }
}
