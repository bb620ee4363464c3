package org.waypost.web.api;

import static java.util.Objects.requireNonNullElse;

import java.util.stream.Stream;
import org.waypost.config.Settings;
import org.waypost.text.Wording;
import org.waypost.xml.XmlWriter;

/** Google Scholar's {@code institutional_links.xml}, cut to the lengths that Google allows. */
public final class ScholarLinks {
  private ScholarLinks() {}

  public static String write(Settings settings, Wording words, String site, int holdingsFiles) {
    XmlWriter xml =
        new XmlWriter()
            .open("institutional_links")
            .leaf("institution", cut(requireNonNullElse(settings.library().name(), "Waypost"), 60))
            .leaf(
                "keywords",
                settings.scholar().keywords().isEmpty()
                    ? null
                    : String.join(" ", settings.scholar().keywords()))
            .leaf("contact", settings.library().email())
            .leaf("electronic_link_label", cut(words.say("scholar.full-text"), 25))
            .leaf("other_link_label", cut(words.say("scholar.other"), 25))
            .leaf("openurl_base", site + "/sfxmenu");
    Stream.of("pmid", "doi", "book-title", "journal-title")
        .forEach(option -> xml.leaf("openurl_option", option));
    settings.scholar().addresses().spans().forEach(span -> xml.leaf("patron_ip_range", span));
    xml.leaf("patron_ip_required", "no");
    xml.open("electronic_holdings");
    for (int file = 1; file <= holdingsFiles; file++) {
      xml.leaf("url", site + "/scholar/holdings-" + file + ".xml");
    }
    return prolog("institutional_links", "Links") + xml.finish();
  }

  static String prolog(String root, String name) {
    return XmlWriter.DECLARATION
        + "<!DOCTYPE %1$s PUBLIC \"-//GOOGLE//Institutional %2$s 1.0//EN\" \"http://scholar.google.com/scholar/%1$s.dtd\">\n"
            .formatted(root, name);
  }

  private static String cut(String text, int most) {
    return text.substring(
        0, text.offsetByCodePoints(0, Math.min(most, text.codePointCount(0, text.length()))));
  }
}
