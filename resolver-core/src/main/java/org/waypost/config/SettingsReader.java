package org.waypost.config;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.waypost.lookup.LookupSettings;
import org.waypost.openurl.ByReference;
import org.waypost.policy.AddressRanges;
import org.waypost.policy.Audience;
import org.waypost.policy.Correction;
import org.waypost.policy.Corrections;
import org.waypost.policy.Outage;
import org.waypost.policy.Proxy;
import org.waypost.policy.Terms;
import org.waypost.resolve.DisplayRule;
import org.waypost.resolve.Policy;
import org.waypost.target.Target;
import org.waypost.target.Targets;
import org.waypost.text.Charsets;
import org.waypost.text.Text;
import org.waypost.yaml.Folders;
import org.waypost.yaml.NameSuggestion;
import org.waypost.yaml.YamlNode;

/** Turns {@code waypost.yaml} into {@link Settings}, or refuses it with file, line and remedy. */
final class SettingsReader {
  private static final List<String> TERMS =
      List.of(
          "name", "target", "with", "priority", "proxy", "audiences", "note", "outage", "sfx-id");

  private final Targets targets;
  private final Map<String, Audience> audiences = new LinkedHashMap<>();

  private SettingsReader(Targets targets) {
    this.targets = targets;
  }

  static Settings read(YamlNode root, Targets targets, Path folder) {
    return new SettingsReader(targets).read(root, folder);
  }

  private Settings read(YamlNode root, Path folder) {
    root.allowing(
        "library",
        "direct-link",
        "strict",
        "proxy",
        "trusted-proxies",
        "audiences",
        "packages",
        "services",
        "rules",
        "samples",
        "lookups",
        "by-reference",
        "paths",
        "scholar",
        "database",
        "registry",
        "harvest",
        "statistics",
        "request-log",
        "metrics");
    for (YamlNode node : root.get("audiences").list(item -> item)) {
      Audience audience = Audience.read(node);
      if (audiences.put(audience.id(), audience) != null) {
        throw node.error("the audience '" + audience.id() + "' is given twice; keep one");
      }
    }
    Policy policy =
        new Policy(
            root.get("proxy").ifPresent(Proxy::read),
            services(root.get("services")),
            root.get("rules").list(rule -> DisplayRule.read(rule, targets)));
    LookupSettings lookups = LookupSettings.read(root.get("lookups"));
    Library library = Library.read(root.get("library"), folder);
    return new Settings(
        library,
        root.get("direct-link").flag(false),
        root.get("strict").flag(false),
        AddressRanges.read(root.get("trusted-proxies")),
        List.copyOf(audiences.values()),
        policy,
        packages(root.get("packages")),
        root.get("samples").list(SettingsReader::sample),
        lookups,
        ByReference.read(root.get("by-reference"), lookups.budget()),
        root.get("paths").list(SettingsReader::path),
        scholar(root.get("scholar")),
        root.get("database").ifPresent(DatabaseSettings::read),
        RegistrySettings.read(root.get("registry"), library, folder),
        HarvestSource.readAll(root.get("harvest")),
        Keeping.read(root.get("statistics"), 400),
        Keeping.read(root.get("request-log"), 14),
        AddressRanges.read(root.get("metrics").allowing("ips").get("ips")));
  }

  private static Settings.Sample sample(YamlNode node) {
    node.allowing("name", "openurl");
    return new Settings.Sample(node.get("name").text(), node.get("openurl").text());
  }

  private static String path(YamlNode node) {
    if (!node.text().matches("(/[\\w.~-]+)+/?")) {
      throw node.wrong("a path such as /sfx_local");
    }
    return Text.stripEnd(node.text(), "/");
  }

  private static Settings.Scholar scholar(YamlNode node) {
    node.allowing("keywords", "ips");
    Settings.Scholar scholar =
        new Settings.Scholar(
            node.get("keywords").list(YamlNode::text), AddressRanges.read(node.get("ips")));
    if (scholar.keywords().size() > 5 || scholar.addresses().spans().size() > 256) {
      throw node.error("Google Scholar takes 5 keywords and 256 ranges of addresses; list fewer");
    }
    return scholar;
  }

  private static String digits(YamlNode node) {
    if (!Text.isDigits(node.text())) {
      throw node.wrong("a number");
    }
    return node.text();
  }

  private List<PackageSettings> packages(YamlNode list) {
    Set<String> files = new HashSet<>();
    return list.list(
        node -> {
          node.allowing(withTerms("file", "corrections", "charset", "url"));
          String file =
              node.get("file")
                  .text()
                  .replace('\\', '/')
                  .replaceFirst("^(\\./)?(conf/)?holdings/", "");
          if (file.contains("/") || Folders.isLitter(file) || file.isEmpty()) {
            throw node.get("file").wrong("a file in holdings/, such as holdings/acme.txt");
          }
          if (!files.add(file)) {
            throw node.error("'" + file + "' is listed twice; keep one");
          }
          String url = node.get("url").ifPresent(YamlNode::url);
          if (url != null && file.contains("*")) {
            throw node.get("file").wrong("one file's name when the package has a url");
          }
          return new PackageSettings(
              file,
              terms(node, true),
              new Corrections(node.get("corrections").list(Correction::read)),
              node.get("charset").ifPresent(SettingsReader::charset),
              url,
              node.place());
        });
  }

  private static Charset charset(YamlNode node) {
    Charset charset = Charsets.named(node.text());
    if (charset == null) {
      throw node.wrong("a character set such as windows-1252, MacRoman, Big5 or GBK");
    }
    return charset;
  }

  /** The listed services, then those that every library offers unless it lists them itself. */
  private List<Terms> services(YamlNode list) {
    List<Terms> services = new ArrayList<>();
    Set<String> listed = new HashSet<>();
    for (YamlNode node : list.list(item -> item)) {
      node.allowing(withTerms("enabled"));
      listed.add(targets.named(node.get("target")).id());
      if (node.get("enabled").flag(true)) {
        services.add(terms(node, false));
      }
    }
    for (Target target : targets.all()) {
      if (target.isOfferedByDefault() && !listed.contains(target.id())) {
        services.add(Terms.ofDefaultService(target));
      }
    }
    return List.copyOf(services);
  }

  private Terms terms(YamlNode node, boolean proxiedByDefault) {
    Target target = node.get("target").ifPresent(targets::named);
    Map<String, String> settings = node.get("with").map(YamlNode::text);
    if (target != null) {
      String lack = target.lack(settings);
      if (lack != null) {
        throw node.error(lack);
      }
      settings.keySet().stream()
          .filter(target::isBase)
          .forEach(base -> node.get("with").get(base).url());
    }
    return new Terms(
        node.get("name").ifPresent(YamlNode::text),
        target,
        settings,
        node.get("priority").number(0),
        node.get("proxy").flag(proxiedByDefault),
        node.get("audiences").list(this::audience),
        node.get("note").ifPresent(YamlNode::text),
        node.get("outage").ifPresent(Outage::read),
        node.get("sfx-id").ifPresent(SettingsReader::digits),
        node.place());
  }

  private Audience audience(YamlNode id) {
    Audience audience = audiences.get(id.text());
    if (audience == null) {
      throw id.error(NameSuggestion.unknown("audience", id.text(), audiences.keySet()));
    }
    return audience;
  }

  private static List<String> withTerms(String... keys) {
    return Stream.concat(Stream.of(keys), TERMS.stream()).toList();
  }
}
