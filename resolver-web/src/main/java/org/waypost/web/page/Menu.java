package org.waypost.web.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Finding;
import org.waypost.citation.FindingCode;
import org.waypost.citation.Genre;
import org.waypost.citation.Tag;
import org.waypost.openurl.OpenUrlWriter;
import org.waypost.resolve.Exclusion;
import org.waypost.resolve.Resolution;
import org.waypost.resolve.Service;
import org.waypost.target.Level;
import org.waypost.target.ServiceType;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Phrase;
import org.waypost.text.Text;
import org.waypost.text.Wording;
import org.waypost.titles.ListedJournal;

/**
 * One resolution, sorted into the parts of the menu.
 *
 * @param main the one big button: the best copy, or else the best next step
 * @param copies the full text besides the main link
 * @param ways how to get the item without full text
 * @param more what else there is about it
 * @param query the citation alone as an OpenURL, with nothing about the reader or the source
 * @param audience the request's {@code sfx.institute}, or the empty string
 * @param returning whether the reader has come back from the best copy
 */
public record Menu(
    Resolution resolution,
    CitationDisplay reference,
    @Nullable Service main,
    List<Service> copies,
    List<Service> ways,
    List<Service> more,
    String query,
    String audience,
    boolean returning) {

  private static final MessageKeys<Level> LEVELS = new MessageKeys<>("open.", Level.values());
  private static final MessageKeys<ServiceType> TYPES =
      new MessageKeys<>("service.", ServiceType.values());

  private static final Map<String, String> PLAIN_NAMES =
      Map.of("Interlibrary loan", "name.ill", "Library catalogue", "name.catalogue");

  public static Menu of(Resolution resolution, Wording words, String audience, boolean returning) {
    List<Service> copies = new ArrayList<>();
    List<Service> ways = new ArrayList<>();
    List<Service> more = new ArrayList<>();
    for (Service service : resolution.services()) {
      switch (service.type()) {
        case FULLTEXT, OPEN_ACCESS -> copies.add(service);
        case PRINT, ILL, CATALOGUE -> ways.add(service);
        default -> more.add(service);
      }
    }
    Citation citation = resolution.citation();
    // With only an identifier, its own page tells a reader more than a loan form does.
    List<Service> best =
        !copies.isEmpty() ? copies : isCheckable(citation) || more.isEmpty() ? ways : more;
    if (returning && copies.size() == 1 && !ways.isEmpty()) {
      best = ways;
    }
    Service main = best.isEmpty() ? null : best.remove(returning && copies.size() > 1 ? 1 : 0);
    String query = OpenUrlWriter.version10(resolution.trusted().withAtMostAuthors(25));
    return new Menu(
        resolution,
        new CitationDisplay(citation, words),
        main,
        copies,
        ways,
        more,
        query,
        audience,
        returning);
  }

  private static boolean isCheckable(Citation citation) {
    return citation.has(Tag.TITLE) || !citation.issns().isEmpty() || !citation.isbns().isEmpty();
  }

  /**
   * The query for this menu again, with every service. What look-ups added must not pass for sent.
   */
  public String again() {
    Citation asked = resolution.asked().withAtMostAuthors(25);
    if (Finding.genreWasInferred(resolution.findings())) {
      asked = asked.toBuilder().genre(Genre.UNKNOWN).build();
    }
    return OpenUrlWriter.version01(asked).replace("genre=unknown&", "")
        + "&sfx.directlink=off"
        + PageContext.keeping(audience);
  }

  /** Tells a link from the others on its menu. */
  public static String id(Service service) {
    return Integer.toHexString(service.url().hashCode()) + "~" + service.site();
  }

  public boolean hasFulltext() {
    return main != null && main.type().claimsFulltext();
  }

  /** The message key of the verdict; with {@code .detail} after it, that of its explanation. */
  public String verdict() {
    if (returning) {
      return "verdict.again";
    }
    if (main != null && hasFulltext()) {
      return main.certain() ? "verdict.online" : "verdict.perhaps";
    }
    if (!shelves().isEmpty() || (main != null && main.type() == ServiceType.PRINT)) {
      return "verdict.print";
    }
    if (resolution.narrowed() && main != null) {
      return "verdict.narrowed";
    }
    if (isCheckable(resolution.citation())) {
      return "verdict.none";
    }
    return resolution.pending() ? "verdict.interrupted" : "verdict.unchecked";
  }

  /** The cited journal's title, if no list has it and there is no other copy; else null. */
  public @Nullable String unlistedJournal() {
    Citation citation = resolution.citation();
    Genre genre = citation.genre();
    boolean journal =
        genre == Genre.ARTICLE
            || genre == Genre.JOURNAL
            || (citation.isbns().isEmpty()
                && (genre == Genre.UNKNOWN || genre == Genre.PROCEEDING));
    if (!journal
        || hasFulltext()
        || resolution.narrowed()
        || resolution.services().stream().anyMatch(each -> each.packageId() != null)
        || resolution.excluded().stream().anyMatch(each -> each.packageId() != null)) {
      return null;
    }
    return citation.get(Tag.TITLE);
  }

  /**
   * The query for the same item in another journal. An identifier would tie it to the cited one.
   */
  public String in(ListedJournal journal) {
    Citation cited = resolution.citation();
    Citation.Builder moved =
        Citation.builder()
            .genre(cited.genre().isPart() ? Genre.ARTICLE : Genre.JOURNAL)
            .date(cited.date())
            .set(Tag.TITLE, journal.title());
    Stream.of(Tag.ATITLE, Tag.AULAST, Tag.VOLUME, Tag.ISSUE, Tag.SPAGE, Tag.EPAGE)
        .forEach(tag -> moved.set(tag, cited.get(tag)));
    journal.issns().forEach(moved::issn);
    return OpenUrlWriter.version01(moved.build())
        + "&sid=waypost:suggestion&sfx.directlink=off"
        + PageContext.keeping(audience);
  }

  /** The query for a search of the A-to-Z list for that title. */
  public String listSearch(String title) {
    return "q=" + PercentEncoding.queryValue(Text.cut(title, 200)) + PageContext.keeping(audience);
  }

  /** What must be said above the links if they are not all that there are; else null. */
  public @Nullable Phrase limitNotice() {
    return !resolution.partial()
        ? null
        : resolution.findings().stream()
            .filter(each -> each.kind() == FindingCode.TOO_MANY_COPIES)
            .map(Finding::message)
            .findFirst()
            .orElse(null);
  }

  /** Print copies that have no link. */
  public List<Exclusion> shelves() {
    return resolution.excluded().isEmpty()
        ? List.of()
        : resolution.excluded().stream().filter(Exclusion::isOnShelf).toList();
  }

  public List<Exclusion> leftOut() {
    return resolution.excluded().isEmpty()
        ? List.of()
        : resolution.excluded().stream().filter(each -> !each.isOnShelf()).toList();
  }

  /** With a single copy, its own coverage says the same. */
  public boolean showsHeldYears() {
    return resolution.heldYears() != null
        && (!hasFulltext() || !copies.isEmpty() || !resolution.excluded().isEmpty());
  }

  /** The message key of the first sentence under "Why these links?". */
  public String explanation() {
    if (returning) {
      return "why.again";
    }
    if (main != null && hasFulltext()) {
      return main.packageId() == null ? "why.open" : "why.offered";
    }
    if (!resolution.excluded().isEmpty()) {
      return "why.excluded";
    }
    if (resolution.narrowed()) {
      return "verdict.narrowed.detail";
    }
    return isCheckable(resolution.citation()) ? "why.unlisted" : verdict() + ".detail";
  }

  /**
   * The names of sites stay as they are, but the shipped loan forms and catalogues have plain ones.
   */
  public String name(Service service) {
    String key = PLAIN_NAMES.get(service.name());
    return key == null ? service.name() : reference.words().say(key);
  }

  /** What a link does, in the words of its button. */
  public String action(Service service) {
    Wording words = reference.words();
    return service.type().claimsFulltext()
        ? words.say(LEVELS.of(service.level()))
        : words.say(TYPES.of(service.type()));
  }

  /** Where the reader must go on to, if the link stops short of the item; else the empty string. */
  public String onward(Service service) {
    Citation citation = resolution.citation();
    boolean stopsShort =
        service.type().claimsFulltext()
            && !service.level().isPart()
            && service.level() != Level.wanted(citation, null);
    return stopsShort && (service.level() != Level.BOOK || citation.has(Tag.SPAGE))
        ? reference.place()
        : "";
  }
}
