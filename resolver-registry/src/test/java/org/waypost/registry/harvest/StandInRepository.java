package org.waypost.registry.harvest;

import org.waypost.StandInServer;

/** The settings and the replies that make a stand-in server an OAI-PMH repository. */
public final class StandInRepository {
  private StandInRepository() {}

  /** Settings that name the server as the source "r", with more keys if they are given. */
  public static String source(StandInServer server, String more) {
    return "harvest:\n  - {id: r, url: '%s/oai?site=1&verb=Identify'%s}\n"
        .formatted(server.url(), more);
  }

  public static String page(String token, String... records) {
    return "<OAI-PMH><responseDate>2026-03-04T05:06:07Z</responseDate><ListRecords>"
        + String.join("", records)
        + "<resumptionToken>\n "
        + token
        + "\n</resumptionToken></ListRecords></OAI-PMH>";
  }

  public static String record(String name, String more) {
    return "<record><header><identifier>oai:r.example:%1$s</identifier><datestamp>soon</datestamp></header><metadata><dc><title>%1$s</title>%2$s</dc></metadata></record>"
        .formatted(name, more);
  }

  public static String error(String code) {
    return "<OAI-PMH><error code='" + code + "'>Sorry</error></OAI-PMH>";
  }
}
