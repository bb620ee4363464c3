package org.waypost.record;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.waypost.citation.Isbn;
import org.waypost.citation.Issn;
import org.waypost.text.Text;

/** The keys by which a record is found. They are stored, so changing one needs a migration. */
public final class Keys {
  private Keys() {}

  public static Set<String> of(Item item) {
    Metadata metadata = item.metadata();
    Set<String> keys = new HashSet<>();
    if (item.isHarvested()) {
      keys.add(origin(item.origin()));
    } else {
      keys.addAll(ownersKeys(item.registrant(), metadata));
      String local = metadata.first(Element.IDENTIFIER);
      if (!local.isEmpty()) keys.add(local(item.registrant(), local));
      if (Identifiers.isCadal(item.id())) {
        keys.add(cadalObject(item.registrant(), item.id().substring(item.id().indexOf('/') + 1)));
      }
    }
    if (!metadata.doi().isEmpty()) keys.add(doi(metadata.doi()));
    metadata.isbns().forEach(isbn -> keys.add(isbn(isbn)));
    Article article = metadata.article();
    if (article != null) {
      for (String journal : journals(article.issns(), article.journal())) {
        if (!article.firstPage().isEmpty()) {
          keys.add(page(journal, article.volume(), article.issue(), article.firstPage()));
        }
        metadata.texts(Element.TITLE).forEach(title -> keys.add(title(journal, title)));
      }
    }
    return keys;
  }

  /** How a record with no local name is known again, the surest way first. */
  public static List<String> ownersKeys(String registrant, Metadata metadata) {
    List<String> keys = new ArrayList<>();
    if (!metadata.doi().isEmpty()) keys.add(registrant + " " + doi(metadata.doi()));
    if (!metadata.recordId().isEmpty()) {
      // Each of a publisher's journals may count from 1.
      String journal = metadata.article() == null ? "" : plain(metadata.article().journalName());
      keys.add(registrant + " record " + journal + " " + metadata.recordId());
    }
    List<String> addresses =
        metadata.locations().isEmpty()
            ? metadata.files().stream().map(Attachment::name).limit(1).toList()
            : metadata.locations().stream().map(Location::url).limit(1).toList();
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
        named(registrant)
            + addresses
            + plain(metadata.title() + metadata.first(Element.CREATOR))
            + " "
            + place);
    metadata.locations().forEach(each -> keys.add(address(registrant, each.url())));
    return keys;
  }

  /** How the key of a title at an address begins. */
  public static String named(String registrant) {
    return registrant + " named ";
  }

  public static String address(String registrant, String url) {
    return registrant + " at " + url;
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
    return Stream.concat(issns.stream().map(Issn::toString), Stream.of(plain(title)))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** In a journal without volumes, the issue stands in for one. */
  public static String page(String journal, String volume, String issue, String page) {
    return "page " + journal + " " + number(volume.isEmpty() ? issue : volume) + " " + number(page);
  }

  public static String title(String journal, String title) {
    return "title " + journal + " " + plain(Text.before(Text.before(title, ':'), '：'));
  }

  /** A volume, issue or page without its label and leading zeros. */
  public static String number(String text) {
    String plain = plain(text);
    return Text.isDigits(plain) && plain.charAt(0) != '0'
        ? plain
        : plain.replaceFirst("^(?:vol(?:ume)?|no|第)?0*(?=[0-9])", "").replaceFirst("[卷期]$", "");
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
