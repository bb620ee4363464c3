package org.waypost.openurl;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;
import org.waypost.yaml.Folders;
import org.waypost.yaml.YamlNode;

/** The rules for the quirks of particular vendors' requests, read from {@code sources/*.yaml}. */
public final class Sources {
  private final List<Source> sources;

  private record Source(String id, List<String> sids, List<SourceRule> rules) {
    static Source read(Path file) {
      YamlNode root = YamlNode.read(file).allowing("id", "sids", "rules");
      return new Source(
          root.get("id").text(),
          root.get("sids").list(YamlNode::text),
          root.get("rules").list(SourceRule::read));
    }

    boolean sent(@Nullable String referrer) {
      if (referrer == null) return false;
      for (String sid : sids) {
        if (Text.startsWithIgnoreCase(referrer, sid)) return true;
      }
      return false;
    }
  }

  private Sources(List<Source> sources) {
    this.sources = sources;
  }

  public static Sources shipped() {
    return new Sources(List.of()).with(Folders.shipped("knowledgebase/sources"));
  }

  /** These sources and the folder's, which replace those of the same id. */
  public Sources with(Path folder) {
    Map<String, Source> byId = new LinkedHashMap<>();
    Stream.concat(sources.stream(), Folders.yamlFiles(folder).stream().map(Source::read))
        .forEach(source -> byId.put(source.id(), source));
    return new Sources(List.copyOf(byId.values()));
  }

  /** The referent's pairs after the rules of every source that the request may be from. */
  List<KeyValue> apply(
      @Nullable String referrerId,
      @Nullable String sid,
      List<KeyValue> referent,
      List<KeyValue> privateData,
      FindingCollector findings) {
    List<KeyValue> pairs = referent;
    for (Source source : sources) {
      if (!source.sids().isEmpty() && !source.sent(referrerId) && !source.sent(sid)) continue;
      for (SourceRule rule : source.rules()) {
        pairs = rule.apply(sid != null ? sid : referrerId, pairs, privateData, findings);
      }
    }
    return pairs;
  }
}
