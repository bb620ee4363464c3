package org.waypost.registry.harvest;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waypost.citation.Doi;
import org.waypost.registry.importer.LocationKinds;
import org.waypost.registry.importer.ValueChecks;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.ObjectLocation;
import org.waypost.registry.record.ObjectLocation.Kind;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;

/** Finds the address of a harvested record's work, and judges whether the full text is there. */
final class FullTextLocator {
  static final Pattern OJS = Pattern.compile("/article/view/|page=article");

  private static final Pattern GALLEY =
      Pattern.compile("/article/(view|download|viewFile)/[^/]+/.+|op=(view|download).*path.*path");
  private static final Pattern PICTURE = Pattern.compile("(?i)\\.(jpe?g|png|gif)($|[?#])");
  private static final Pattern PICTORIAL =
      Pattern.compile("(?i)im[aá]ge|photo|foto|picture|map|[圖图照]");
  private static final Pattern ACCESSORY =
      Pattern.compile(
          "(?i)/(licen[cs]e(_\\w+)?|readme|cover)[-_]?[0-9]*\\.(txt|pdf|docx?|rtf|jpe?g|png|gif)($|[?#])"
              + "|\\.pdf\\.(jpg|png|txt)($|[?#])|(thumb|preview|cover_).*\\.(jpe?g|png|gif)($|[?#])");

  /** The media types of a licence file or a landing page, which are no sign of a full text. */
  private static final Pattern PLAIN = Pattern.compile("(?i)^(text/(plain|html)|application/rdf)");

  /** Resolvers of persistent identifiers, whose links lead back to the repository. */
  private static final Set<String> RESOLVERS =
      Set.of(
          "handle.net", "n2t.net", "nbn-resolving.org", "nbn-resolving.de", "urn.fi", "purl.org");

  /** An institution's domain, such as port.edu or port.ac.uk. */
  private static final Pattern DOMAIN =
      Pattern.compile("^.*?([^.]+\\.(?:(?:ac|com?|edu?|gov?|gob|org?|net?)\\.[a-z]{2}|[a-z-]+))$");

  private static final Pattern ZENODO = Pattern.compile("oai:zenodo\\.org:([0-9]+)");

  private final Metadata read;
  private final String origin;
  private final List<String> repositoryDomains;
  private final AccessRights rights;
  private final boolean pictorial;

  /** Takes the repository's {@code url}, and the record's OAI identifier as {@code origin}. */
  FullTextLocator(Metadata read, String origin, String url) {
    this.read = read;
    this.origin = origin;
    repositoryDomains =
        List.of(
            domain(url),
            domain("http://" + Text.before(origin.replaceFirst("^(oai:|https?://)", ""), ':')));
    rights = AccessRights.of(read);
    pictorial = read.texts(DublinCoreElement.TYPE).stream().anyMatch(PICTORIAL.asPredicate());
  }

  List<ObjectLocation> locations(String doi) {
    List<ObjectLocation> stated =
        read.locations().isEmpty()
            ? address(doi).stream()
                .map(url -> new ObjectLocation(url, Kind.DESCRIPTION, ""))
                .toList()
            : read.locations();
    return stated.stream()
        .map(each -> new ObjectLocation(each.url(), kind(each), each.format()))
        .toList();
  }

  private Kind kind(ObjectLocation location) {
    String url = location.url();
    if (rights == AccessRights.CLOSED || ACCESSORY.matcher(url).find()) return Kind.DESCRIPTION;
    // The metadata format, such as MODS, has already said which addresses are full text.
    if (read.hasFulltext()) return location.kind();
    if (isAccessory(url) || isPublishersDoi(url)) return Kind.DESCRIPTION;
    if (!isAtRepository(url) && read.locations().isEmpty() && !isIdentifier(url)) {
      return Kind.DESCRIPTION;
    }
    if (rights == AccessRights.OPEN || WebAddress.host(url).equals("arxiv.org")) {
      return Kind.DIGITAL;
    }
    // A document on another domain may be in the repository's file store, or behind a publisher's
    // paywall.
    if (LocationKinds.isDocument(url)) return isAtRepository(url) ? Kind.DIGITAL : Kind.UNKNOWN;
    return hasFileBehind(url) ? Kind.DIGITAL : Kind.DESCRIPTION;
  }

  /**
   * Whether a landing page offers a file. OJS states a format even for articles that only
   * subscribers get, so there a galley link is required.
   */
  private boolean hasFileBehind(String page) {
    if (addresses(DublinCoreElement.RELATION)
        .anyMatch(url -> GALLEY.matcher(url).find() && domain(url).equals(domain(page)))) {
      return true;
    }
    return isAtRepository(page)
        && !OJS.matcher(page).find()
        && read.texts(DublinCoreElement.FORMAT).stream()
            .filter(format -> pictorial || !Text.startsWithIgnoreCase(format, "image/"))
            .anyMatch(
                format -> LocationKinds.isElectronic(format) && !PLAIN.matcher(format).find());
  }

  /**
   * Picks one address. It prefers full text at the repository, then any document, a landing page,
   * and the DOI.
   */
  private Optional<String> address(String doi) {
    boolean hasPage = addresses(DublinCoreElement.IDENTIFIER).anyMatch(OJS.asPredicate());
    Predicate<String> noDoi = url -> Doi.whole(url).isEmpty();
    return Stream.of(
            addresses(DublinCoreElement.IDENTIFIER)
                .filter(LocationKinds::isDocument)
                .filter(this::isAtRepository),
            addresses(DublinCoreElement.RELATION)
                .filter(url -> !hasPage && LocationKinds.isDocument(url) && isAtRepository(url)),
            addresses(DublinCoreElement.IDENTIFIER)
                .filter(noDoi)
                .filter(url -> isAtRepository(url) && hasFileBehind(url)),
            addresses(DublinCoreElement.IDENTIFIER).filter(LocationKinds::isDocument),
            addresses(DublinCoreElement.IDENTIFIER).filter(noDoi).filter(this::isAtRepository),
            addresses(DublinCoreElement.IDENTIFIER).filter(noDoi),
            addresses(DublinCoreElement.IDENTIFIER).filter(url -> !isPublishersDoi(url)),
            zenodoPage(),
            addresses(DublinCoreElement.IDENTIFIER),
            addresses(DublinCoreElement.RELATION).filter(noDoi).filter(this::isAtRepository),
            Stream.of(doi)
                .filter(text -> !text.isEmpty())
                .map(text -> "https://doi.org/" + PercentEncoding.path(text)),
            addresses(DublinCoreElement.RELATION).filter(noDoi))
        .flatMap(urls -> urls)
        .findFirst()
        .map(ValueChecks::address);
  }

  /** Zenodo gives no address of its own for a record that has a publisher's DOI. */
  private Stream<String> zenodoPage() {
    return Stream.concat(Stream.of(origin), read.texts(DublinCoreElement.IDENTIFIER).stream())
        .map(ZENODO::matcher)
        .filter(number -> rights == AccessRights.OPEN && number.matches())
        .map(number -> "https://zenodo.org/records/" + number.group(1));
  }

  /** Whether the address identifies this record. Any other may belong to a work that it cites. */
  private boolean isIdentifier(String url) {
    return !Doi.whole(url).isEmpty()
        || Stream.concat(addresses(DublinCoreElement.IDENTIFIER), zenodoPage())
            .map(ValueChecks::address)
            .anyMatch(url::equals);
  }

  private boolean isAtRepository(String url) {
    return repositoryDomains.contains(domain(url)) || RESOLVERS.contains(domain(url));
  }

  private static String domain(String url) {
    String host = WebAddress.host(url);
    // A DNS name has at most 253 characters, so the pattern need not run on a longer one.
    return host.length() > 253 ? host : DOMAIN.matcher(host).replaceFirst("$1");
  }

  /**
   * Whether the address is a licence, thumbnail or cover. Any picture counts as a cover, unless the
   * work itself is a picture.
   */
  private boolean isAccessory(String url) {
    return ACCESSORY.matcher(url).find() || (!pictorial && PICTURE.matcher(url).find());
  }

  /**
   * A DOI may lead to a publisher's paywall even if the repository has a copy. Zenodo's own DOIs
   * lead to Zenodo.
   */
  private static boolean isPublishersDoi(String url) {
    return !Doi.whole(url).isEmpty() && !url.contains("/zenodo.");
  }

  private Stream<String> addresses(DublinCoreElement element) {
    return read.texts(element).stream()
        .filter(text -> WebAddress.isValid(text) && text.length() < 2000 && !isAccessory(text));
  }
}
