package org.waypost.registry.record;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Isbn;
import org.waypost.citation.Issn;
import org.waypost.citation.Titles;
import org.waypost.text.Text;

/** Builds the index keys by which citations and imports find a record. */
public final class RecordKeys {
  /** Keys are stored. Raise this when one changes, so that each database makes them again. */
  public static final int VERSION = 2;

  private static final Pattern ISBN_LABEL = Pattern.compile("(?i)^(?:urn:)?isbn(?:-1[03])?[: ]*");
  private static final Pattern RANGE = Pattern.compile("(?<=[0-9]) ?[-/&–~～] ?(?=[0-9])");

  private RecordKeys() {}

  public static Set<String> of(RegistryRecord item) {
    Metadata metadata = item.metadata();
    Set<String> keys = new HashSet<>();
    if (item.isHarvested()) {
      keys.add(origin(item.origin()));
    } else {
      keys.addAll(numbers(item.registrant(), metadata));
      keys.addAll(places(item.registrant(), metadata));
      if (metadata.forthcoming()) keys.addAll(announcements(item.registrant(), metadata));
      String local = metadata.first(DublinCoreElement.IDENTIFIER);
      if (!local.isEmpty()) keys.add(local(item.registrant(), local));
      if (!usual(local).equals(local)) keys.add(variant(item.registrant(), usual(local)));
      if (PersistentIds.isCadal(item.id())) {
        keys.add(cadalObject(item.registrant(), item.id().substring(item.id().indexOf('/') + 1)));
      }
    }
    if (!metadata.doi().isEmpty()) keys.add(doi(metadata.doi()));
    metadata.isbns().forEach(isbn -> keys.add(isbn(isbn)));
    ArticleDetails article = metadata.article();
    if (article != null) {
      for (String journal : journals(article.issns(), article.journal())) {
        if (!article.firstPage().isEmpty()) {
          keys.add(page(journal, article.volume(), article.issue(), article.firstPage()));
        }
        metadata.texts(DublinCoreElement.TITLE).forEach(title -> keys.add(title(journal, title)));
      }
    }
    return keys;
  }

  /** The keys for the DOI and the publisher's record number, within one registrant. */
  public static List<String> numbers(String registrant, Metadata metadata) {
    List<String> keys = new ArrayList<>();
    if (!metadata.doi().isEmpty()) keys.add(registrant + " " + doi(metadata.doi()));
    if (!metadata.recordId().isEmpty()) {
      // Each of a publisher's journals may count from 1.
      String journal = metadata.article() == null ? "" : folded(metadata.article().journalName());
      keys.add(registrant + " record " + journal + " " + metadata.recordId());
    }
    return keys;
  }

  /**
   * The keys for where the work is: first its title together with its address, then each address,
   * and its first file.
   */
  public static List<String> places(String registrant, Metadata metadata) {
    List<String> keys = new ArrayList<>();
    List<String> addresses =
        metadata.locations().isEmpty()
            ? metadata.files().stream().map(Attachment::name).limit(1).toList()
            : metadata.locations().stream().map(ObjectLocation::url).limit(1).toList();
    String place =
        metadata.article() == null
            ? ""
            : String.join(
                " ",
                metadata.article().volume(),
                metadata.article().issue(),
                metadata.article().firstPage());
    // Several articles may share the address of their issue.
    keys.add(
        registrant
            + " named "
            + addresses
            + folded(metadata.title() + metadata.first(DublinCoreElement.CREATOR))
            + " "
            + place);
    metadata.locations().forEach(each -> keys.add(registrant + " at " + each.url()));
    metadata.files().stream()
        .limit(1)
        .forEach(file -> keys.add(registrant + " file " + file.name() + " " + file.sha256()));
    return keys;
  }

  /** A key for each title, since nothing else of a forthcoming record may survive publication. */
  public static List<String> announcements(String registrant, Metadata metadata) {
    return metadata.texts(DublinCoreElement.TITLE).stream()
        .map(title -> registrant + " forthcoming " + folded(title))
        .toList();
  }

  /** A local name in lower case, or the 13 digits of an ISBN. */
  public static String usual(String name) {
    Isbn isbn = isbnOf(name);
    return isbn != null ? isbn.toString() : Text.lower(name);
  }

  /**
   * The ISBN, if the local name is nothing else. A suffix such as "(v. 2)" may distinguish records.
   */
  public static @Nullable Isbn isbnOf(String name) {
    Isbn isbn = Isbn.parse(ISBN_LABEL.matcher(name).replaceFirst(""));
    return isbn != null && isbn.hasValidCheckDigit() ? isbn : null;
  }

  /** Only a record whose local name is not in its {@link #usual} form has this key. */
  public static String variant(String registrant, String usual) {
    return registrant + " variant " + usual;
  }

  public static String local(String registrant, String name) {
    return registrant + " local " + name;
  }

  public static String cadalObject(String registrant, String name) {
    return registrant + " object " + Text.lower(name);
  }

  public static String origin(String oai) {
    return "origin " + Text.lower(oai);
  }

  public static String doi(String doi) {
    return "doi " + Text.lower(doi);
  }

  public static String isbn(Isbn isbn) {
    return "isbn " + isbn;
  }

  /** Each name of a journal: its ISSNs, then its title. */
  public static List<String> journals(List<Issn> issns, String title) {
    List<String> names = new ArrayList<>(issns.size() + 1);
    for (Issn issn : issns) {
      names.add(issn.toString());
    }
    String name = folded(title);
    if (!name.isEmpty()) names.add(name);
    return names;
  }

  /** In a journal without volumes, the issue stands in for one. */
  public static String page(String journal, String volume, String issue, String page) {
    return "page " + journal + " " + number(volume.isEmpty() ? issue : volume) + " " + number(page);
  }

  public static String title(String journal, String title) {
    return titleIn(journal, mainTitle(title));
  }

  /** The key for a title that {@link #mainTitle} has folded already. */
  public static String titleIn(String journal, String mainTitle) {
    return "title " + journal + " " + mainTitle;
  }

  /** A title without its subtitle, {@link #folded}. */
  public static String mainTitle(String title) {
    return folded(Text.before(Text.before(title, ':'), '：'));
  }

  /**
   * A volume, issue or page without its label and leading zeros. A double number is written as 1-2.
   */
  public static String number(String text) {
    return Text.isDigits(text)
        ? single(text)
        : RANGE.splitAsStream(text).map(RecordKeys::single).collect(Collectors.joining("-"));
  }

  private static String single(String text) {
    String plain = Text.isDigits(text) ? text : plain(text);
    return Text.isDigits(plain) && plain.charAt(0) != '0'
        ? plain
        : plain.replaceFirst("^(?:vol(?:ume)?|no|第)?0*(?=[0-9])", "").replaceFirst("[卷期]$", "");
  }

  /** A title or a name without case, accents, spaces, "and" or "&", in simplified characters. */
  public static String folded(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    for (String word : Titles.words(text)) {
      if (!word.equals("and")) folded.append(word);
    }
    return folded.toString();
  }

  /** Letters and digits, without case or accents. */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    (Text.isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKD))
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .map(Character::toLowerCase)
        .forEach(plain::appendCodePoint);
    return plain.toString();
  }
}
