package org.waypost.citation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;

/** Reads DOIs: from a field that should hold one, from running text, and from catalogue records. */
public final class Doi {
  private static final String PREFIX = "10\\.[0-9]{4,}[.0-9]*/";
  private static final Pattern IN_TEXT = Pattern.compile("\\b" + PREFIX + "[!#-~]+");
  private static final Pattern WHOLE =
      Pattern.compile(
          "(?i)(?:https?://(?:dx\\.)?doi\\.org/|info:doi/|(?:urn:)?doi: ?)?(" + PREFIX + "\\S+)");

  /** What sites put after a DOI: a view, Silverchair's own number, or bioRxiv's version. */
  private static final Pattern PAGE_OF_SITE =
      Pattern.compile(
          "(?:/(?:full|abstract|html|e?pdf|meta))+/?$|\\.pdf$|(?<=/[a-z]{2,10}[0-9]{3,5})/[0-9]{6,8}$|(?<=[0-9]{6})v[0-9]+(?:\\.[a-z.+-]+)?$");

  private Doi() {}

  /** The DOI, in lower case, of a field that is labelled as one; null if it has no such shape. */
  public static @Nullable String inField(String text) {
    // In a DOI that embeds a SICI, a space is a plus that was not escaped. It ends any other DOI.
    String doi =
        Text.stripEnd(
            text.indexOf('<') >= 0
                ? text.replace(' ', '+')
                : Text.before(text.replace("/ ", "/"), ' '),
            ".,;");
    int slash = doi.indexOf('/');
    boolean shaped =
        slash > 0
            && slash < doi.length() - 1
            && Text.isDigits(doi.substring(0, slash).replace(".", ""));
    return shaped ? Text.lower(doi) : null;
  }

  /**
   * The DOI if the text is nothing but one, with or without its resolver; else the empty string.
   */
  public static String whole(String text) {
    Matcher doi = WHOLE.matcher(text);
    if (!doi.matches()) return "";
    return WebAddress.isValid(text)
        ? Text.clean(PercentEncoding.decode(doi.group(1)))
        : doi.group(1);
  }

  /** The first DOI in a reference or a publisher's address, without what follows it there. */
  public static @Nullable String findIn(String text) {
    boolean address = WebAddress.isValid(text);
    Matcher doi =
        IN_TEXT.matcher(
            address
                ? PercentEncoding.decode(Text.before(text, '#').replaceAll("[?&]", " "))
                : text);
    if (!doi.find()) return null;
    String found =
        address && !isResolverAddress(text)
            ? PAGE_OF_SITE.matcher(doi.group()).replaceFirst("")
            : doi.group();
    int end = found.length();
    while (isPunctuation(found, end - 1)) end--;
    return found.substring(0, end);
  }

  public static boolean isResolverAddress(String url) {
    return WebAddress.host(url).endsWith("doi.org");
  }

  /** A closing bracket is the DOI's own only if the DOI opened it. */
  private static boolean isPunctuation(String doi, int at) {
    int bracket = ")]>".indexOf(doi.charAt(at));
    if (bracket < 0) return ".,;:'/".indexOf(doi.charAt(at)) >= 0;
    return doi.lastIndexOf("([<".charAt(bracket), at) <= doi.lastIndexOf(doi.charAt(at), at - 1);
  }
}
