package org.waypost;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a site to stock and start, and stops it afterwards. */
public abstract class SiteTest {
  protected TestSite site;

  @BeforeEach
  void prepareSite(@TempDir Path folder) throws IOException {
    site = new TestSite(folder);
  }

  @AfterEach
  void stopSite() {
    site.close();
  }

  protected static void eventually(Callable<Boolean> check) throws Exception {
    Waiting.eventually(check);
  }
}
