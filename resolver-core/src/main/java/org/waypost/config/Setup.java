package org.waypost.config;

import java.nio.file.Files;
import java.nio.file.Path;
import org.waypost.openurl.Sources;
import org.waypost.target.Targets;
import org.waypost.yaml.ConfigException;
import org.waypost.yaml.YamlNode;

/** Everything in a configuration folder but its holdings. It is good or bad as a whole. */
public record Setup(
    Path folder,
    Settings settings,
    Targets targets,
    Sources sources,
    Languages languages,
    boolean hasSettings) {
  /** Read once: they cannot change while the program runs. */
  private static final class Shipped {
    static final Targets TARGETS = Targets.shipped();
    static final Sources SOURCES = Sources.shipped();
  }

  /** Reads the folder, or throws a {@link ConfigException}. */
  public static Setup read(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new ConfigException(
          folder.toString(),
          0,
          "there is no such folder; name another with --conf, or make it with 'waypost init "
              + folder
              + "'");
    }
    Path file = settingsFile(folder);
    if (!Files.exists(file) && Files.exists(folder.resolve("waypost.yml"))) {
      throw new ConfigException(
          folder.resolve("waypost.yml").toString(),
          0,
          "would be ignored; rename it to waypost.yaml");
    }
    YamlNode root = Files.exists(file) ? YamlNode.read(file) : YamlNode.empty(file);
    Targets targets = Shipped.TARGETS.with(folder.resolve("targets"));
    return new Setup(
        folder,
        SettingsReader.read(root, targets, folder),
        targets,
        Shipped.SOURCES.with(folder.resolve("sources")),
        Languages.read(folder.resolve("messages"), root.get("library").get("languages")),
        root.isPresent());
  }

  static Path settingsFile(Path folder) {
    return folder.resolve("waypost.yaml");
  }
}
