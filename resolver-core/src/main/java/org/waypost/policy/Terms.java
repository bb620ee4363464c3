package org.waypost.policy;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waypost.target.Target;
import org.waypost.yaml.Place;

/**
 * How the library offers a package or a service.
 *
 * @param name what readers see; null for the target's name
 * @param target null to find each row's target from its title_url
 * @param settings values for the target's templates
 * @param audiences who gets it; empty for everyone
 * @param sfxId the number by which the clients of a former SFX know it
 * @param place where the settings list it, if they do
 */
public record Terms(
    @Nullable String name,
    @Nullable Target target,
    Map<String, String> settings,
    int priority,
    boolean proxied,
    List<Audience> audiences,
    @Nullable String note,
    @Nullable Outage outage,
    @Nullable String sfxId,
    @Nullable Place place) {
  /** The terms of a package that the settings do not list. */
  public static final Terms UNLISTED =
      new Terms(null, null, Map.of(), 0, true, List.of(), null, null, null, null);

  public static Terms ofDefaultService(Target target) {
    return new Terms(null, target, Map.of(), 0, false, List.of(), null, null, null, null);
  }

  public boolean isFor(Requester requester) {
    for (Audience audience : audiences) {
      if (audience.includes(requester)) return true;
    }
    return audiences.isEmpty();
  }
}
