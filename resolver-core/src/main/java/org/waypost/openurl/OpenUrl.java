package org.waypost.openurl;

import java.util.List;
import java.util.Map;

/**
 * A parsed OpenURL request.
 *
 * @param objects one for each thing asked for; never empty
 * @param options the {@code sfx.*} keys and {@code req.ip}, which instruct the resolver and are not
 *     part of a citation
 * @param received when it came, by {@link System#nanoTime}; the deadline runs from then
 */
public record OpenUrl(List<ContextObject> objects, Map<String, String> options, long received) {
  public String option(String key) {
    return options.getOrDefault(key, "");
  }
}
