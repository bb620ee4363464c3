package org.waypost.registry;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.waypost.store.TestDatabases;

/** Runs each test on each database, with an empty registry in it. */
@ParameterizedClass(name = "{0}")
@MethodSource("org.waypost.store.TestDatabases#available")
public abstract class EachDatabaseTest {
  @Parameter String database;
  protected TestRegistry library;

  @BeforeEach
  void prepareLibrary(@TempDir Path folder) throws Exception {
    library = new TestRegistry(folder, TestDatabases.fresh(database));
  }

  @AfterEach
  void closeLibrary() {
    library.close();
  }

  /** A second library, with a database of its own. */
  protected TestRegistry otherLibrary() throws Exception {
    return new TestRegistry(library.path("other"), TestDatabases.fresh(database));
  }

  protected static ImportOptionsBuilder options() {
    return new ImportOptionsBuilder();
  }
}
