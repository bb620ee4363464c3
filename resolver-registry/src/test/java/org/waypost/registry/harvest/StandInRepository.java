package org.waypost.registry;

import org.junit.jupiter.api.AfterEach;
import org.waypost.RegistryTest;
import org.waypost.StandInServer;

/** A repository to harvest, as the source "r", and the parts of its replies. */
abstract class HarvestingTest extends RegistryTest {
  final StandInServer repository = new StandInServer();

  @AfterEach
  void stopRepository() {
    repository.close();
  }

  static String page(String token, String... records) {
    return "<OAI-PMH><responseDate>2026-03-04T05:06:07Z</responseDate><ListRecords>"
        + String.join("", records)
        + "<resumptionToken>\n "
        + token
        + "\n</resumptionToken></ListRecords></OAI-PMH>";
  }

  static String record(String name, String more) {
    return "<record><header><identifier>oai:r.example:%1$s</identifier><datestamp>soon</datestamp></header><metadata><dc><title>%1$s</title>%2$s</dc></metadata></record>"
        .formatted(name, more);
  }

  static String error(String code) {
    return "<OAI-PMH><error code='" + code + "'>Sorry</error></OAI-PMH>";
  }

  String source(String more) {
    return SETTINGS
        + "harvest:\n  - {id: r, url: '"
        + repository.url()
        + "/oai?site=1&verb=Identify'"
        + more
        + "}\n";
  }
}
