package org.waypost.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.yaml.Folders;

/** What tells one version of a file from the next without reading it. */
record FileStamp(long size, FileTime modified, @Nullable Object identity) {
  /** Null if the file is not there. */
  static @Nullable FileStamp of(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.isRegularFile()
          ? new FileStamp(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey())
          : null;
    } catch (IOException gone) {
      return null;
    }
  }

  /** The stamps of all files that make up the configuration. */
  static Map<Path, FileStamp> ofFolder(Path folder) {
    Map<Path, FileStamp> stamps = new HashMap<>();
    Stream.concat(
            Folders.files(folder).stream()
                .filter(
                    file ->
                        file.equals(Setup.settingsFile(folder))
                            || Logo.typeOf(file.toString()) != null),
            Stream.of("holdings", "targets", "sources", "messages", TitleTableFolder.NAME)
                .flatMap(name -> Folders.entries(folder.resolve(name)).stream()))
        .forEach(
            file -> {
              FileStamp stamp = of(file);
              if (stamp != null) stamps.put(file, stamp);
            });
    return stamps;
  }
}
