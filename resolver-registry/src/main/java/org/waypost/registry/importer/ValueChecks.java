package org.waypost.registry.importer;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waypost.citation.Doi;
import org.waypost.citation.Isbn;
import org.waypost.citation.Issn;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.RecordDates;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;

/** Validates and normalises the single values of an imported record. */
public final class ValueChecks {
  private static final Pattern ORCID =
      Pattern.compile(
          "(?i)(?:(?:https?://)?(?:www\\.)?orcid\\.org/)?((?:[0-9]{4}-){3}[0-9]{3}[0-9X])/?");
  private static final Pattern ROUNDED = Pattern.compile("[0-9][.,][0-9]+E\\+[0-9]{2}");
  private static final Set<String> YES = Set.of("yes", "y", "true", "1", "x", "是");
  private static final Set<String> NO = Set.of("no", "n", "false", "0", "否");

  private ValueChecks() {}

  /** Returns the normalised value, or the empty string if it is refused. */
  static String checked(ImportField field, BatchValue cell, DraftRecord draft) {
    String text = cell.text();
    if (text.indexOf('\uFFFD') >= 0) {
      draft.warn(
          cell,
          quoted(cell)
              + " has a character that could not be decoded; check the file's character set");
    }
    return switch (field) {
      case RESOLUTION, FULL_TEXT_URL ->
          WebAddress.isValid(text)
              ? address(text)
              : refuse(cell, draft, "an address that starts with https:// or http://");
      case KIND ->
          LocationKinds.named(text) != null
              ? text
              : refuse(cell, draft, "digital, physical or description");
      case FORTHCOMING, EXPORT ->
          YES.contains(Text.lower(text))
              ? "yes"
              : NO.contains(Text.lower(text)) ? "no" : refuse(cell, draft, "yes or no");
      case ISSN, EISSN -> issn(cell, draft);
      case IDENTIFIER -> identifier(cell, draft);
      // Data tools write 12 as 12.0 in a column that has an empty cell.
      case VOLUME, ISSUE, START_PAGE, END_PAGE, PAGES ->
          text.matches("[0-9]+\\.0") ? Text.before(text, '.') : text;
      case DOI ->
          Doi.whole(text).isEmpty()
              ? refuse(cell, draft, "a DOI such as 10.5555/abc")
              : Doi.whole(text);
      case ORCID -> {
        Matcher orcid = ORCID.matcher(text);
        yield orcid.matches()
            ? "https://orcid.org/" + orcid.group(1).toUpperCase(Locale.ROOT)
            : refuse(cell, draft, "an ORCID such as 0000-0002-1825-0097");
      }
      case DATE -> {
        String doubt = RecordDates.doubt(text);
        if (!doubt.isEmpty()) draft.warn(cell, quoted(cell) + " " + doubt);
        yield text;
      }
      default -> text;
    };
  }

  /**
   * Normalises an address. Square brackets are escaped, since XML Schema allows none after the
   * host.
   */
  public static String address(String text) {
    String url = PercentEncoding.url(text).replace("[", "%5B").replace("]", "%5D");
    return Text.lower(Text.before(url, ':')) + url.substring(url.indexOf(':'));
  }

  private static String issn(BatchValue cell, DraftRecord draft) {
    // A spreadsheet drops the leading zeros of a number.
    String text =
        cell.text().matches("[0-9]{5,7}")
            ? "0".repeat(8 - cell.text().length()) + cell.text()
            : cell.text();
    Issn issn = Issn.parse(text.replaceFirst("(?i)^e?-?issn:? ?", ""));
    if (issn == null) return refuse(cell, draft, "an ISSN such as 1234-5679");
    if (!issn.hasValidCheckDigit()) {
      draft.warn(cell, quoted(cell) + " has a wrong check digit for an ISSN");
    }
    return issn.toString();
  }

  private static String identifier(BatchValue cell, DraftRecord draft) {
    if (ROUNDED.matcher(cell.text()).matches()) {
      return refuse(
          cell,
          draft,
          "an identifier but a number that a spreadsheet has rounded; format the column as text");
    }
    Isbn isbn = Metadata.isbnIn(cell.text());
    if (isbn != null && !isbn.hasValidCheckDigit()) {
      draft.warn(cell, quoted(cell) + " has a wrong check digit for an ISBN");
    }
    return cell.text();
  }

  private static String refuse(BatchValue cell, DraftRecord draft, String expected) {
    draft.error(cell, quoted(cell) + " is not " + expected);
    return "";
  }

  private static String quoted(BatchValue cell) {
    return "'" + Text.excerpt(cell.text()) + "'";
  }
}
