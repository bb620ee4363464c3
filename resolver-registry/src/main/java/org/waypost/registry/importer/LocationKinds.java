package org.waypost.registry.importer;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.ElementValue;
import org.waypost.registry.record.ObjectLocation.Kind;
import org.waypost.text.Text;

/**
 * Decides whether an address leads to a digital object or to the catalogue record of a physical
 * one.
 */
public final class LocationKinds {
  private static final Pattern PHYSICAL =
      Pattern.compile("(?i)physical|^print|^paper(back)?$|[實实][體体物]|[紙纸]本|[0-9] ?(cm|公分)");
  private static final Pattern CARRIER =
      Pattern.compile(
          "(?i)(?<![a-z])(dvd|v?cd|cd-?rom|blu-?ray|vhs|(video|audio)?(dis[ck]|cassette))s?(?![a-z])|[光磁][碟盤盘]|[錄录][影音像][帶带]");
  private static final Pattern ELECTRONIC =
      Pattern.compile(
          "(?i)^(application|text|image|audio|video)/|^(pdf|epub|html|tiff|jpe?g|djvu)$|electronic|digital|online|e-?book|[電电]子|[數数][位字]");
  private static final Pattern DOCUMENT =
      Pattern.compile(
          "(?i)\\.(pdf|epub|djvu|docx?|odt|rtf|ps|txt|tiff?|jpe?g|png|mp[34]|wav)(?:$|[?#])");
  private static final Pattern CATALOGUE =
      Pattern.compile("(?i)catalog|opac|webpac|/record=b|primo");

  private LocationKinds() {}

  public static @Nullable Kind named(String name) {
    return switch (Text.lower(name)) {
      case "digital", "fulltext" -> Kind.DIGITAL;
      case "physical", "catalogue" -> Kind.PHYSICAL;
      case "description" -> Kind.DESCRIPTION;
      case "unknown" -> Kind.UNKNOWN;
      default -> null;
    };
  }

  /** Whether the address ends in the name of a document, a picture or a recording. */
  public static boolean isDocument(String url) {
    return DOCUMENT.matcher(url).find();
  }

  public static boolean isElectronic(String format) {
    return ELECTRONIC.matcher(format).find();
  }

  static Kind inferred(String url, List<ElementValue> values, boolean article) {
    if (isDocument(url)) return Kind.DIGITAL;
    List<String> forms =
        values.stream()
            .filter(
                value ->
                    value.element() == DublinCoreElement.TYPE
                        || value.element() == DublinCoreElement.FORMAT)
            .map(ElementValue::text)
            .toList();
    boolean catalogued = CATALOGUE.matcher(url).find();
    boolean carried = forms.stream().anyMatch(CARRIER.asPredicate());
    if (forms.stream()
        .filter(CARRIER.asPredicate().negate())
        .anyMatch(LocationKinds::isElectronic)) {
      // The signs conflict: a catalogue may lead to an e-book, and a disc may have been put online.
      return catalogued && carried
          ? Kind.PHYSICAL
          : catalogued || carried ? Kind.UNKNOWN : Kind.DIGITAL;
    }
    if (catalogued || carried || forms.stream().anyMatch(PHYSICAL.asPredicate())) {
      return Kind.PHYSICAL;
    }
    return article ? Kind.DIGITAL : Kind.UNKNOWN;
  }
}
