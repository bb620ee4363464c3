package org.waypost.staff.usage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.waypost.yaml.Folders;

/** Batches that a node could not write when it stopped, as files for its next start. */
record UnsavedCounts(Path folder) {
  private static final Logger LOG = LoggerFactory.getLogger(UnsavedCounts.class);

  void keep(CountBatch batch) {
    Path file = folder.resolve(batch.id() + ".json");
    Path part = folder.resolve(batch.id() + ".part");
    try {
      Files.createDirectories(folder);
      new ObjectMapper().writeValue(part.toFile(), batch);
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
      LOG.warn(
          "The database is out of reach, so the last counts wait in {} for the next start", file);
    } catch (IOException e) {
      LOG.error("The last counts are lost, since {} cannot be written: {}", file, e.toString());
    }
  }

  void handOver(Consumer<CountBatch> taker) {
    for (Path file : Folders.files(folder)) {
      try {
        taker.accept(new ObjectMapper().readValue(file.toFile(), CountBatch.class));
        Files.delete(file);
      } catch (IOException e) {
        LOG.error("Cannot take up the counts in {}: {}", file, e.toString());
      }
    }
  }
}
