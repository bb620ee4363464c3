package org.waypost.store.registry;

import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.RecordKeys;
import org.waypost.store.KeyRebuild;

/** Having no version, it runs after all others whenever {@link RecordKeys#VERSION} has changed. */
public final class KeysMigration implements JavaMigration {
  @Override
  public @Nullable MigrationVersion getVersion() {
    return null;
  }

  @Override
  public String getDescription() {
    return "keys";
  }

  @Override
  public Integer getChecksum() {
    return RecordKeys.VERSION;
  }

  @Override
  public boolean canExecuteInTransaction() {
    return true;
  }

  @Override
  public void migrate(Context context) {
    KeyRebuild.run(context.getConnection());
  }
}
