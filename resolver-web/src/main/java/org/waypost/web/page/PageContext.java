package org.waypost.web.page;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.config.Library;
import org.waypost.config.Setup;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Phrase;
import org.waypost.text.Wording;

/**
 * What every page has.
 *
 * @param root the path under which the site is served: empty, or such as {@code /resolver}
 * @param site the whole address of that path
 * @param address the path and query of this page, to which the language switch leads back
 */
public record PageContext(
    Wording words, Setup setup, String root, String site, String address, boolean hasRegistry) {

  /** A page for a request that was sent to that host. */
  public static PageContext of(
      Wording words, Setup setup, String host, String address, boolean hasRegistry) {
    Library library = setup.settings().library();
    return new PageContext(
        words,
        setup,
        library.rootPath(),
        library.baseUrl() != null ? library.baseUrl() : "http://" + host,
        address,
        hasRegistry);
  }

  public String say(String key) {
    return words.say(key);
  }

  public String say(String key, Object... values) {
    return words.say(key, values);
  }

  public String say(Phrase phrase) {
    return words.say(phrase);
  }

  public Library library() {
    return setup.settings().library();
  }

  public String libraryName() {
    return requireNonNullElse(library().name(), "Waypost");
  }

  /** A collection's name, which for a source of harvests is in the settings. */
  public String collectionName(String collection) {
    return setup.settings().sourceName(collection);
  }

  public List<Wording> languages() {
    return setup.languages().all();
  }

  /** A mail to the library that says which menu it is about. */
  public String report(String query) {
    return "mailto:"
        + library().email()
        + "?subject="
        + PercentEncoding.queryValue(say("menu.report.subject"))
        + "&body="
        + PercentEncoding.queryValue(site + "/sfxmenu?" + query);
  }

  /** The address of the menu for a query, which need not be fit for an address yet. */
  public String menu(String query) {
    return root + "/sfxmenu?" + PercentEncoding.url(query.replace("#", "%23"));
  }

  /** The query of this page's address, or the empty string. */
  public String query() {
    return address.contains("?") ? address.substring(address.indexOf('?') + 1) : "";
  }

  /** Where a click on the link is counted; null if nothing is. */
  public @Nullable String clickCounter(String linkId) {
    return setup.settings().statistics().enabled() ? root + "/click?link=" + linkId : null;
  }

  /** The audience as a further parameter, so that it outlasts a click. */
  static String keeping(String audience) {
    return audience.isEmpty() ? "" : "&sfx.institute=" + PercentEncoding.queryValue(audience);
  }
}
