package org.waypost.registry.oai;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waypost.config.HarvestSource;
import org.waypost.config.Settings;
import org.waypost.registry.export.DoajWriter;
import org.waypost.registry.export.DublinCoreWriter;
import org.waypost.registry.export.MetadataFormat;
import org.waypost.registry.export.MetsWriter;
import org.waypost.registry.export.ModsWriter;
import org.waypost.registry.export.RssWriter;
import org.waypost.registry.record.OaiSets;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.store.ChangeListing;
import org.waypost.store.RecordStore;
import org.waypost.xml.XmlWriter;

/** Answers the six verbs of OAI-PMH 2.0 from the registry. */
public record OaiDataProvider(RecordStore store, Settings settings, RecordAddresses addresses) {
  private static final String OAI = "http://www.openarchives.org/OAI/2.0/";
  private static final int RECORDS = 200;
  private static final int HEADERS = 500;
  private static final int LONGEST_PAGE = 4 << 20;

  private record Offered(String prefix, MetadataFormat format, String schema, String namespace) {}

  private static final List<Offered> FORMATS =
      List.of(
          new Offered(
              "oai_dc", MetadataFormat.DC, DublinCoreWriter.SCHEMA, DublinCoreWriter.NAMESPACE),
          new Offered("oai_doaj", MetadataFormat.OAI_DOAJ, DoajWriter.SCHEMA, DoajWriter.NAMESPACE),
          new Offered("mods", MetadataFormat.MODS, ModsWriter.SCHEMA, ModsWriter.NAMESPACE),
          new Offered("mets", MetadataFormat.METS, MetsWriter.SCHEMA, MetsWriter.NAMESPACE),
          new Offered(
              "rss", MetadataFormat.RSS1, RssWriter.NAMESPACE + "schema.rdf", RssWriter.NAMESPACE));

  public String answer(String query) {
    // The time is taken before any query, so a change that this reply misses has a later datestamp.
    Instant now = Instant.now();
    Map<String, String> echo = new LinkedHashMap<>();
    XmlWriter xml;
    try {
      OaiRequest request = OaiRequest.read(query);
      echo.put("verb", request.verb().word);
      echo.putAll(request.arguments());
      xml = envelope(now, echo).open(request.verb().word);
      switch (request.verb()) {
        case IDENTIFY -> identify(xml);
        case LIST_METADATA_FORMATS -> formats(xml, request.get("identifier"));
        case LIST_SETS -> sets(xml, request);
        case GET_RECORD -> record(xml, request);
        case LIST_IDENTIFIERS -> list(xml, request, false);
        case LIST_RECORDS -> list(xml, request, true);
      }
    } catch (OaiError e) {
      xml =
          envelope(now, echo)
              .open("error", "code", e.code().word)
              .text(String.valueOf(e.getMessage()));
    }
    return XmlWriter.DECLARATION + xml.finish() + "\n";
  }

  private XmlWriter envelope(Instant now, Map<String, String> echo) {
    return new XmlWriter()
        .open(
            "OAI-PMH",
            "xmlns",
            OAI,
            "xmlns:xsi",
            MetadataFormat.XSI,
            "xsi:schemaLocation",
            OAI + " " + OAI + "OAI-PMH.xsd")
        .leaf("responseDate", second(now))
        .open(
            "request",
            echo.entrySet().stream()
                .flatMap(each -> Stream.of(each.getKey(), each.getValue()))
                .toArray(String[]::new))
        .text(addresses.site() + "/oai")
        .close();
  }

  private static Instant second(Instant time) {
    return time.truncatedTo(ChronoUnit.SECONDS);
  }

  private void identify(XmlWriter xml) {
    String namespace = settings.registry().namespace();
    String email = settings.library().email();
    xml.leaf("repositoryName", requireNonNullElse(settings.library().name(), "Waypost"))
        .leaf("baseURL", addresses.site() + "/oai")
        .leaf("protocolVersion", "2.0")
        .leaf(
            "adminEmail",
            email != null && email.matches(".+@.+\\..+") ? email : "postmaster@" + namespace)
        .leaf("earliestDatestamp", second(ChangeListing.earliest(store)))
        .leaf("deletedRecord", "persistent")
        .leaf("granularity", "YYYY-MM-DDThh:mm:ssZ");
    xml.open("description")
        .open(
            "oai-identifier",
            "xmlns",
            OAI + "oai-identifier",
            "xsi:schemaLocation",
            OAI + "oai-identifier " + OAI + "oai-identifier.xsd")
        .leaf("scheme", "oai")
        .leaf("repositoryIdentifier", namespace)
        .leaf("delimiter", ":")
        .leaf("sampleIdentifier", addresses.oaiPrefix() + "000001-20260101000000-1");
  }

  private void formats(XmlWriter xml, String identifier) throws OaiError {
    RegistryRecord item = identifier.isEmpty() ? null : item(identifier);
    if (item != null && item.isWithdrawn()) {
      throw new OaiError(OaiError.Code.NO_METADATA_FORMATS, "This record has been withdrawn.");
    }
    for (Offered each : FORMATS) {
      if (item != null && isGone(item, each.format)) continue;
      xml.open("metadataFormat")
          .leaf("metadataPrefix", each.prefix)
          .leaf("schema", each.schema)
          .leaf("metadataNamespace", each.namespace)
          .close();
    }
  }

  private void sets(XmlWriter xml, OaiRequest request) throws OaiError {
    if (!request.get(OaiRequest.TOKEN).isEmpty()) {
      throw new OaiError(
          OaiError.Code.BAD_RESUMPTION_TOKEN, "The sets come in one list, which has no token.");
    }
    Set<String> own =
        new ChangeListing(store, "", List.of(""), false)
            .sets().stream().map(OaiSets.Named::spec).collect(Collectors.toSet());
    allSets()
        .forEach(
            set ->
                xml.open("set")
                    .leaf("setSpec", set.spec())
                    .leaf(
                        "setName",
                        own.contains(set.spec()) ? set.name() : settings.sourceName(set.name()))
                    .close());
  }

  private List<OaiSets.Named> allSets() throws OaiError {
    List<OaiSets.Named> sets = new ChangeListing(store, "", sources(), false).sets();
    if (sets.isEmpty()) {
      throw new OaiError(
          OaiError.Code.NO_SET_HIERARCHY, "No record is in a collection or a category.");
    }
    return sets;
  }

  private void record(XmlWriter xml, OaiRequest request) throws OaiError {
    RegistryRecord item = item(request.get("identifier"));
    MetadataFormat format = format(request.get(OaiRequest.PREFIX));
    if (format == MetadataFormat.OAI_DOAJ && item.metadata().article() == null) {
      throw new OaiError(
          OaiError.Code.CANNOT_DISSEMINATE_FORMAT, "This record is no journal article.");
    }
    write(xml, item, format, true);
  }

  private void list(XmlWriter xml, OaiRequest request, boolean whole) throws OaiError {
    boolean first = request.get(OaiRequest.TOKEN).isEmpty();
    ResumptionToken at =
        first
            ? new ResumptionToken(
                request.get(OaiRequest.PREFIX),
                request.get("set"),
                request.before(),
                ChangeListing.serialBefore(store, request.from()),
                0,
                0)
            : ResumptionToken.read(request.get(OaiRequest.TOKEN));
    MetadataFormat format = format(at.prefix());
    ChangeListing listing =
        new ChangeListing(store, at.set(), sources(), format == MetadataFormat.OAI_DOAJ);
    long last = ChangeListing.serialBefore(store, at.before());
    int most = whole ? RECORDS : HEADERS;
    List<RegistryRecord> items = listing.page(at.after(), last, most + 1);
    if (items.isEmpty()) {
      if (!at.set().isEmpty()) allSets();
      throw new OaiError(OaiError.Code.NO_RECORDS_MATCH, "No record fits these arguments.");
    }
    int sent = 0;
    while (sent < Math.min(most, items.size()) && xml.length() < LONGEST_PAGE) {
      write(xml, items.get(sent++), format, whole);
    }
    boolean more = sent < items.size();
    if (first && !more) return;
    long cursor = at.cursor() + sent;
    // Records that change during a harvest are listed again, so the list may outgrow its first
    // count.
    long size =
        more ? Math.max(first ? listing.count(at.after(), last) : at.size(), cursor + 1) : cursor;
    xml.open(
            "resumptionToken",
            "completeListSize",
            Long.toString(size),
            "cursor",
            Long.toString(at.cursor()))
        .text(
            more
                ? new ResumptionToken(
                    at.prefix(), at.set(), at.before(), items.get(sent - 1).serial(), cursor, size)
                : "");
  }

  private void write(XmlWriter xml, RegistryRecord item, MetadataFormat format, boolean whole) {
    boolean gone = isGone(item, format);
    if (whole) xml.open("record");
    xml.open("header", "status?", gone ? "deleted" : "")
        .leaf("identifier", addresses.oai(item))
        .leaf("datestamp", second(item.changed()));
    // Parent sets are implied by a setSpec, and are not listed.
    Stream.concat(Stream.of(item.collection()), item.metadata().categories().stream())
        .map(OaiSets::spec)
        .distinct()
        .forEach(spec -> xml.filled("setSpec", spec));
    xml.close();
    if (whole && !gone) {
      format.write(xml.open("metadata"), item, addresses);
      xml.close();
    }
    if (whole) xml.close();
  }

  /**
   * Whether the record is reported as deleted. In DOAJ's format that includes articles without full
   * text or without permission to export.
   */
  private static boolean isGone(RegistryRecord item, MetadataFormat format) {
    boolean forDoaj = item.metadata().exportable() && DoajWriter.lists(item);
    return item.isWithdrawn()
        || !format.fits(item)
        || (format == MetadataFormat.OAI_DOAJ && !forDoaj);
  }

  private RegistryRecord item(String identifier) throws OaiError {
    RegistryRecord item =
        identifier.startsWith(addresses.oaiPrefix())
            ? store.byId(addresses.bare(identifier))
            : null;
    if (item == null || (item.isHarvested() && !sources().contains(item.collection()))) {
      throw new OaiError(OaiError.Code.ID_DOES_NOT_EXIST, "No record has this identifier.");
    }
    return item;
  }

  private static MetadataFormat format(String prefix) throws OaiError {
    return FORMATS.stream()
        .filter(each -> each.prefix.equals(prefix))
        .map(Offered::format)
        .findFirst()
        .orElseThrow(
            () ->
                new OaiError(
                    OaiError.Code.CANNOT_DISSEMINATE_FORMAT,
                    "The formats are "
                        + FORMATS.stream().map(Offered::prefix).collect(Collectors.joining(", "))
                        + "."));
  }

  private List<String> sources() {
    return Stream.concat(
            Stream.of(""),
            settings.harvest().stream().filter(HarvestSource::republish).map(HarvestSource::id))
        .toList();
  }
}
