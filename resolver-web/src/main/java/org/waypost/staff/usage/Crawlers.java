package org.waypost.staff.usage;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import org.waypost.text.Text;

/** Tells crawlers, link checkers and uptime probes by what they call themselves. */
public final class Crawlers {
  private static final List<String> SIGNS =
      List.of(
          "bot",
          "crawl",
          "spider",
          "slurp",
          "archiv",
          "scrap",
          "preview",
          "+http",
          "google-",
          "googleother",
          "externalhit",
          "externalagent",
          "linkcheck",
          "link check",
          "uptime",
          "pingdom",
          "check_http",
          "blackbox");

  /** Browsers send few different names, and searching each costs more than looking it up. */
  private static final Cache<String, Boolean> KNOWN =
      Caffeine.newBuilder().maximumSize(2000).executor(Runnable::run).build();

  private Crawlers() {}

  public static boolean includes(String userAgent) {
    if (userAgent.isEmpty()) {
      return false;
    }
    return KNOWN.get(
        userAgent.substring(0, Math.min(400, userAgent.length())),
        name -> {
          // Cubot makes phones.
          String plain = Text.lower(name).replace("cubot", "");
          return SIGNS.stream().anyMatch(plain::contains);
        });
  }
}
