package org.waypost.openurl;

import java.util.List;
import org.waypost.citation.Citation;
import org.waypost.citation.FindingCode;
import org.waypost.citation.PersonName;
import org.waypost.citation.Tag;
import org.waypost.text.Text;

/** Finds the first author's surname, wherever the source put it. */
final class AuthorRepairs {
  private AuthorRepairs() {}

  static void read(List<String> names, Citation.Builder citation, FindingCollector findings) {
    for (String name : names) citation.author(name);
    String aulast = citation.get(Tag.AULAST);
    if (aulast != null) {
      PersonName name = PersonName.inSurnameField(aulast);
      if (!name.family().equals(aulast)) {
        findings.note("aulast", FindingCode.WHOLE_NAME, aulast);
        citation.firstAuthor(name);
      }
    } else if (!names.isEmpty()) {
      PersonName name = PersonName.parse(names.get(0));
      if (!name.family().isEmpty()) findings.note("au", FindingCode.AUTHOR_FROM_AU, name.family());
      citation.firstAuthor(name);
    }
    String aufirst = citation.get(Tag.AUFIRST);
    if (aufirst != null) citation.set(Tag.AUFIRST, Text.stripEnd(aufirst, " ,;"));
  }
}
