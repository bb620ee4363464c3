package org.waypost.cli;

import java.io.IOException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.Attachment;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.store.FileStore;
import org.waypost.store.RecordStore;
import org.waypost.text.Text;
import picocli.CommandLine.Command;

@Command(
    name = "verify",
    description =
        "Names each stored file that is missing or changed. Exits with 1 if there is one.")
final class VerifyCommand extends BaseCommand {
  @Override
  public Integer call() {
    long checked = 0;
    long bad = 0;
    try (RecordStore store = existingStore(settings())) {
      for (Iterator<RegistryRecord> items = store.all().iterator(); items.hasNext(); ) {
        RegistryRecord item = items.next();
        for (Attachment file : item.metadata().files()) {
          checked++;
          String fault = fault(store.files(), file);
          if (fault == null) continue;
          bad++;
          out()
              .printf(
                  "%s: %s of %s (%s)%n", fault, file.name(), item.id(), store.files().path(file));
        }
      }
    }
    err()
        .printf(
            "Files checked: %d. Missing or changed: %d.%s%n",
            checked, bad, bad > 0 ? " Copy them from a backup, or import their batch again." : "");
    return bad > 0 ? 1 : 0;
  }

  private static @Nullable String fault(FileStore files, Attachment file) {
    try {
      FileStore.State state = files.check(file);
      return state == FileStore.State.SOUND ? null : Text.key(state);
    } catch (IOException e) {
      return "unreadable";
    }
  }
}
