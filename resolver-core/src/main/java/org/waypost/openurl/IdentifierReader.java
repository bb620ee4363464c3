package org.waypost.openurl;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.ArxivId;
import org.waypost.citation.Citation;
import org.waypost.citation.Doi;
import org.waypost.citation.FindingCode;
import org.waypost.citation.Isbn;
import org.waypost.citation.Issn;
import org.waypost.citation.StandardNumbers;
import org.waypost.citation.Tag;
import org.waypost.text.Text;

/**
 * Reads identifiers such as DOIs and PMIDs, with any of their usual prefixes, and keeps those that
 * are well formed.
 */
final class IdentifierReader {
  private static final Pattern PREFIX =
      Pattern.compile(
          "(?i)(?:info:|urn:)?(doi|pmid|pmcid|pmc|bibcode|oai|arxiv|oclcnum|oclc|lccn|hdl|eric|sici|issn|eissn|isbn)(?: ?[:/] ?| |$)"
              + "|(?:https?://)?(?:www\\.|dx\\.)?(doi\\.org|hdl\\.handle\\.net|arxiv\\.org/(?:abs|pdf)|(?:pmc\\.ncbi\\.nlm\\.nih\\.gov|ncbi\\.nlm\\.nih\\.gov/pmc)/articles"
              + "|pubmed\\.ncbi\\.nlm\\.nih\\.gov|ncbi\\.nlm\\.nih\\.gov/pubmed|worldcat\\.org/oclc)/");
  private static final Pattern URI_SHAPE =
      Pattern.compile("(?i)(?:info:[\\w.-]+/|urn:[\\w-]+:|(?:https?|ftp|ldap)://|mailto:)\\S+");

  /** An identifier of the registry, which has no scheme: registrant, time and local name. */
  private static final Pattern STAMPED =
      Pattern.compile("\\w{1,32}-[12][0-9]{13}(?:-[\\w.-]*\\w)?");

  private static final Pattern OCLC_PREFIX =
      Pattern.compile("(?i)^(?:\\(OCoLC\\) ?)?(?:ocm|ocn|on)?");

  private IdentifierReader() {}

  /** Reads one value; {@code given} is the namespace that its key names, if any. */
  static void read(
      String key,
      @Nullable Tag given,
      String value,
      Citation.Builder citation,
      FindingCollector findings) {
    String namespace = given == null ? "" : given.key();
    int start = 0;
    int prefixes = 0;
    Matcher prefix = PREFIX.matcher(value);
    // What follows "oai:" is the repository's name, which may well be "arXiv".
    while (!value.startsWith("10.", start) && prefix.region(start, value.length()).lookingAt()) {
      String next = namespace(prefix);
      if (namespace.equals("oai") && !next.equals("oai")) break;
      namespace = next;
      start = prefix.end();
      prefixes++;
    }
    // In an address, what follows the DOI is not part of it. A SICI may end in a bare "#".
    String rest =
        value.regionMatches(true, start - 8, "doi.org/", 0, 8)
            ? value.substring(start).replaceFirst("[?#].+", "")
            : value.substring(start);
    if (namespace.isEmpty()) namespace = byShape(rest);
    if (namespace.isEmpty()) {
      other(key, value, citation, findings);
    } else if (!Text.hasLetterOrDigit(rest)) {
      findings.note(namespace, FindingCode.EMPTY_IDENTIFIER);
    } else {

      if (given != null ? prefixes > 0 : !isUsualPrefix(value.substring(0, start), namespace)) {
        findings.note(namespace, FindingCode.IDENTIFIER_PREFIX, value);
      }
      add(namespace, rest, citation, findings);
    }
  }

  /** The namespace of an identifier that comes without one, if its shape leaves no doubt. */
  private static String byShape(String value) {
    if (value.startsWith("10.")) return "doi";
    if (value.matches("(?i)pmc[0-9]+")) return "pmcid";
    return ArxivId.parse(value) != null ? "arxiv" : "";
  }

  private static String namespace(Matcher prefix) {
    String name = Text.lower(prefix.group(1) != null ? prefix.group(1) : prefix.group(2));
    return switch (name) {
      case "doi.org" -> "doi";
      case "hdl.handle.net" -> "hdl";
      case "arxiv.org/abs", "arxiv.org/pdf" -> "arxiv";
      case "pubmed.ncbi.nlm.nih.gov", "ncbi.nlm.nih.gov/pubmed" -> "pmid";
      case "worldcat.org/oclc", "oclc" -> "oclcnum";
      case "pmc", "pmc.ncbi.nlm.nih.gov/articles", "ncbi.nlm.nih.gov/pmc/articles" -> "pmcid";
      default -> name;
    };
  }

  private static boolean isUsualPrefix(String prefix, String namespace) {
    return switch (namespace) {
      case "issn", "isbn" -> prefix.equalsIgnoreCase("urn:" + namespace + ":");
      case "doi", "pmid", "bibcode", "oai" ->
          prefix.equals("info:" + namespace + "/") || prefix.equals(namespace + ":");
      default -> prefix.equals("info:" + namespace + "/");
    };
  }

  private static void other(
      String key, String value, Citation.Builder citation, FindingCollector findings) {
    if (URI_SHAPE.matcher(value).matches() || STAMPED.matcher(value).matches()) {
      citation.otherIdentifier(value);
    } else if (value.endsWith("/") || value.endsWith(":")) {
      findings.note(key, FindingCode.EMPTY_IDENTIFIER);
    } else if (key.equals("identifier")) {
      standardNumbers(key, value, citation, findings);
    } else {
      findings.note(key, FindingCode.BAD_IDENTIFIER, value);
    }
  }

  private static void add(
      String namespace, String text, Citation.Builder citation, FindingCollector findings) {
    Tag tag = Tag.named(namespace);
    if (tag == null || tag == Tag.EISSN) {
      standardNumbers(namespace, text, citation, findings);
      return;
    }
    String value = shaped(tag, text);
    String first = citation.get(tag);
    if (value == null) {
      findings.note(namespace, FindingCode.BAD_IDENTIFIER, text);
    } else if (first != null && !first.equals(value)) {
      findings.note(namespace, FindingCode.REPEATED_KEY, value);
    } else if (tag == Tag.DOI && !value.startsWith("10.")) {
      findings.note(namespace, FindingCode.IRREGULAR_DOI, value);
    }
    citation.fill(tag, value);
  }

  private static @Nullable String shaped(Tag tag, String text) {
    return switch (tag) {
      case DOI -> Doi.inField(text);
      case PMID -> number(Text.stripEnd(text, "/."));
      case OCLCNUM -> number(OCLC_PREFIX.matcher(text).replaceFirst(""));
      case PMCID -> {
        String number =
            number(
                Text.startsWithIgnoreCase(text, "pmc")
                    ? Text.stripEnd(text.substring(3), "/")
                    : text);
        yield number == null ? null : "PMC" + number;
      }
      case ARXIV -> ArxivId.parse(text);
      case OAI -> "oai:" + text;
      case HDL -> text.indexOf('/') > 0 ? text : null;
      // ProQuest puts any accession number here.
      case ERIC -> text.matches("E[DJ][0-9]+") ? text : null;
      default -> text;
    };
  }

  private static @Nullable String number(String text) {
    return text.length() <= 12 && Text.isDigits(text) && Long.parseLong(text) > 0
        ? Long.toString(Long.parseLong(text))
        : null;
  }

  /** Scans a field for ISSNs and ISBNs, since sources put either, several or neither in each. */
  static void standardNumbers(
      String key, String value, Citation.Builder citation, FindingCollector findings) {
    StandardNumbers found = StandardNumbers.in(value);
    for (Issn issn : found.issns()) {
      citation.issn(issn);
      if (key.equals("eissn")) citation.fill(Tag.EISSN, issn.toString());
      if (!issn.hasValidCheckDigit()) {
        findings.note(key, FindingCode.BAD_CHECK_DIGIT, issn.toString());
      }
    }
    for (Isbn isbn : found.isbns()) {
      citation.isbn(isbn);
      if (!isbn.hasValidCheckDigit()) findings.note(key, FindingCode.BAD_CHECK_DIGIT, value);
    }
    boolean regular = key.contains("issn") ? Issn.parse(value) != null : Isbn.parse(value) != null;
    if (found.isEmpty()) {
      findings.note(key, FindingCode.BAD_IDENTIFIER, value);
    } else if (!regular) {
      findings.note(key, FindingCode.IRREGULAR_NUMBER, value);
    } else if (key.contains("issn") && value.length() == 8) {
      findings.note(key, FindingCode.UNHYPHENATED_ISSN, found.issns().get(0).toString());
    }
    if (key.equals("eisbn")) findings.note(key, FindingCode.IDENTIFIER_AS_KEY);
  }
}
