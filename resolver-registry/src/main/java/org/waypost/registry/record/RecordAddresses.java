package org.waypost.registry.record;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waypost.config.RegistrySettings;
import org.waypost.config.Settings;
import org.waypost.openurl.QueryParameters;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;

/**
 * Builds and parses the public URLs, OAI identifiers and DOIs of records.
 *
 * @param site the address of this Waypost, without a closing slash
 */
public record RecordAddresses(String site, RegistrySettings settings) {
  private static final String DEFAULT_SITE = "http://127.0.0.1:8080";
  private static final Pattern WRAPPING =
      Pattern.compile("(?i)^(?:https?://(?:dx\\.)?doi\\.org/|doi:|info:doi/)");
  private static final Pattern ADDRESS =
      Pattern.compile("(?i)https?://[^?#]*?/id/([^?#]*?)/?(?:[?#].*)?");
  private static final Pattern FILE = Pattern.compile("/files/[^/]*$");

  /**
   * Takes the site from {@code base-url}, or else from the address at which the visitor reached it.
   */
  public static RecordAddresses of(Settings settings, String reachedAt) {
    return new RecordAddresses(
        requireNonNullElse(
            settings.library().baseUrl(), reachedAt.isEmpty() ? DEFAULT_SITE : reachedAt),
        settings.registry());
  }

  public static String path(RegistryRecord item) {
    return "/id/" + PercentEncoding.path(item.id());
  }

  public static String path(RegistryRecord item, Attachment file) {
    return path(item) + "/files/" + PercentEncoding.path(file.name());
  }

  public String url(RegistryRecord item) {
    return site + path(item);
  }

  public String page(RegistryRecord item) {
    return url(item) + "?noredirect";
  }

  public String url(RegistryRecord item, Attachment file) {
    return site + path(item, file);
  }

  public String oai(RegistryRecord item) {
    return oaiPrefix() + PercentEncoding.path(item.id());
  }

  public String oaiPrefix() {
    return "oai:" + settings.namespace() + ":";
  }

  /**
   * The record's own DOI, or else its identifier under the library's prefix, or else the empty
   * string.
   */
  public String doi(RegistryRecord item) {
    boolean ours =
        item.metadata().doi().isEmpty() && settings.doiPrefix() != null && !item.isHarvested();
    return ours ? settings.doiPrefix() + "/" + item.id() : item.metadata().doi();
  }

  /** As {@link #bare}, but the name or address of a file gives the identifier of its record. */
  public String object(String name) {
    return PersistentIds.withoutFileForm(FILE.matcher(bare(name)).replaceFirst(""));
  }

  /**
   * Extracts the persistent identifier from an OAI identifier, a DOI or a URL. Other text is
   * returned as it is.
   */
  public String bare(String name) {
    Matcher address = ADDRESS.matcher(name);
    String text = address.matches() ? address.group(1) : WRAPPING.matcher(name).replaceFirst("");
    if (Text.startsWithIgnoreCase(text, oaiPrefix())) {
      text = text.substring(oaiPrefix().length());
    } else if (settings.doiPrefix() != null && text.startsWith(settings.doiPrefix() + "/")) {
      // A record's own DOI may have the library's prefix too.
      String rest = text.substring(settings.doiPrefix().length() + 1);
      if (Text.startsWithIgnoreCase(rest, "urn") || PersistentIds.registrantOf(rest) != null) {
        text = rest;
      }
    }
    // No identifier contains a percent sign, so one here is an escape to decode.
    return text.contains("%") && Text.startsWithIgnoreCase(text, "urn")
        ? QueryParameters.of("id=" + text.replace("+", "%2B").replace("&", "%26")).get("id")
        : text;
  }
}
