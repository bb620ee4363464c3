package org.waypost.target;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waypost.holdings.Holding;
import org.waypost.text.WebAddress;
import org.waypost.yaml.Folders;
import org.waypost.yaml.NameSuggestion;
import org.waypost.yaml.YamlNode;

/** All known targets, by id and by host. */
public final class Targets {
  private final Map<String, Target> byId;
  private final Map<String, Target> byHost = new HashMap<>();

  private Targets(Map<String, Target> byId) {
    this.byId = byId;
    // Later targets are the library's own, and take a host from a shipped one.
    for (Target target : byId.values()) {
      target.hosts().forEach(host -> byHost.put(withoutWww(host), target));
    }
  }

  public static Targets shipped() {
    return new Targets(Map.of()).with(Folders.shipped("knowledgebase/targets"));
  }

  /** These targets and the folder's, which replace those of the same id. */
  public Targets with(Path folder) {
    Map<String, Target> all = new LinkedHashMap<>(byId);
    Map<String, Path> files = new HashMap<>();
    for (Path file : Folders.yamlFiles(folder)) {
      Target target = Target.read(file);
      Path other = files.put(target.id(), file);
      if (other != null) {
        throw target
            .place()
            .error(
                "the id '"
                    + target.id()
                    + "' is also that of "
                    + other.getFileName()
                    + "; change one");
      }
      all.remove(target.id());
      all.put(target.id(), target);
    }
    return new Targets(all);
  }

  public List<Target> all() {
    return List.copyOf(byId.values());
  }

  /** The target that a setting names. */
  public Target named(YamlNode id) {
    Target target = byId.get(id.text());
    if (target == null) throw id.error(NameSuggestion.unknown("target", id.text(), byId.keySet()));
    return target;
  }

  /** The target that serves the row's title_url, if any does. */
  public @Nullable Target serving(Holding row) {
    String host = withoutWww(WebAddress.host(requireNonNullElse(row.url(), "")));
    Target target = byHost.get(host);
    for (int dot = 0; target == null && dot >= 0; dot = host.indexOf('.', dot + 1)) {
      target = byHost.get(dot == 0 ? "*." + host : "*" + host.substring(dot));
    }
    return target;
  }

  private static String withoutWww(String host) {
    return host.startsWith("www.") ? host.substring(4) : host;
  }
}
