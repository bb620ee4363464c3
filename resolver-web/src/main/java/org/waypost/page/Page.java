package org.waypost.page;

import static java.util.Objects.requireNonNullElse;

import org.waypost.config.Library;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Phrase;
import org.waypost.text.Wording;

/**
 * What every page has.
 *
 * @param root the path under which the site is served: empty, or such as {@code /resolver}
 */
public record Page(Wording words, Library library, String root) {

  public String say(String key) {
    return words.say(key);
  }

  public String say(String key, Object... values) {
    return words.say(key, values);
  }

  public String say(Phrase phrase) {
    return words.say(phrase);
  }

  public String libraryName() {
    return requireNonNullElse(library.name(), "Waypost");
  }

  /** A mail to the library that says which menu it is about. */
  public String report(String query) {
    String menu = requireNonNullElse(library.baseUrl(), "") + "/sfxmenu?" + query;
    return "mailto:"
        + library.email()
        + "?subject="
        + PercentEncoding.queryValue(say("menu.report.subject"))
        + "&body="
        + PercentEncoding.queryValue(menu);
  }

  /** The address of the menu for a query, which need not be fit for an address yet. */
  public String menu(String query) {
    return root + "/sfxmenu?" + PercentEncoding.url(query.replace("#", "%23"));
  }
}
