package org.waypost.registry.record;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;

/**
 * Builds and recognises the registry's persistent identifiers. All are ASCII, and are matched
 * without regard to case.
 */
public final class PersistentIds {
  public static final int LONGEST = 255;
  public static final String CADAL = "urn:CADAL:";

  private static final int LONGEST_SUFFIX = 100;
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMddHHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final Pattern REGISTRANT = Pattern.compile("[A-Za-z0-9_]{1,32}");
  private static final Pattern STAMPED =
      Pattern.compile("(\\w{1,32})-[12][0-9]{13}(?:-[\\w.-]*\\w)?");
  private static final Pattern OBJECT = Pattern.compile("[!-~&&[^%/?#*.:\\\\-]]+");
  private static final Pattern COLLECTION = Pattern.compile("\\w+(?:\\.\\w+)*");
  private static final Pattern URN =
      Pattern.compile("(?i)urn:CADAL:(\\w{1,32})-" + COLLECTION + "/" + OBJECT);
  private static final Pattern UNSAFE = Pattern.compile("[^\\w.]+");

  private PersistentIds() {}

  public static boolean isRegistrant(String code) {
    return REGISTRANT.matcher(code).matches();
  }

  public static boolean isCadal(String id) {
    return Text.startsWithIgnoreCase(id, CADAL);
  }

  /** Strips the {@code .type.format} ending by which a CADAL URN names one of an object's files. */
  public static String withoutFileForm(String id) {
    int dot = isCadal(id) && id.contains("/") ? id.indexOf('.', id.indexOf('/')) : -1;
    return dot < 0 ? id : id.substring(0, dot);
  }

  public static boolean isCadalObject(String localName) {
    return OBJECT.matcher(localName).matches();
  }

  public static boolean isCadalCollection(String name) {
    return COLLECTION.matcher(name).matches();
  }

  /** The registrant that an identifier names, or null if the text is no identifier of ours. */
  public static @Nullable String registrantOf(String id) {
    Matcher parts = (isCadal(id) ? URN : STAMPED).matcher(id);
    return id.length() <= LONGEST && parts.matches() ? parts.group(1) : null;
  }

  /** The registrant's code and a timestamp, with which each new identifier begins. */
  public static String stamp(String registrant, Instant time) {
    return registrant + "-" + STAMP.format(time);
  }

  /** Reduces a local name to characters that need no escaping in a URL. The result may be empty. */
  public static String suffix(String localName) {
    if (localName.length() > LONGEST_SUFFIX || WebAddress.isValid(localName)) return "";
    String safe = Text.stripEnd(UNSAFE.matcher(localName).replaceAll("-"), "-.");
    return safe.startsWith("-") ? safe.substring(1) : safe;
  }

  public static String cadal(String registrant, String collection, String localName) {
    return CADAL + registrant + "-" + collection + "/" + localName;
  }

  /**
   * The identifier of a harvested record. It is the same on every node and in every run, and
   * includes the source because two repositories may use one OAI identifier.
   */
  public static String harvested(String source, String origin) {
    return source + "~" + HexFormat.of().formatHex(Sha256.of(origin), 0, 10);
  }

  /** Whether the text has the separator of an identifier that {@link #harvested} makes. */
  public static boolean mayBeHarvested(String id) {
    return id.contains("~");
  }
}
