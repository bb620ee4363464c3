package org.waypost.web.registry;

import de.undercouch.citeproc.CSL;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jetty.http.QuotedQualityCSV;
import org.waypost.citation.Citation;
import org.waypost.registry.Registry;
import org.waypost.registry.export.MetadataFormat;
import org.waypost.registry.record.Attachment;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.ObjectLocation;
import org.waypost.registry.record.PersistentIds;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RecordCitations;
import org.waypost.registry.record.RecordKeys;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.text.Text;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;
import org.waypost.web.page.CitationExports;
import org.waypost.web.page.CitationStyle;
import org.waypost.web.page.RecordPage;
import org.waypost.web.page.Templates;
import org.waypost.web.reader.CiteRoute;

/**
 * {@code /id/…}: resolves a persistent identifier to the object, its record, one of its files, or
 * its tombstone.
 */
public record PersistentIdRoute(Registry registry) {
  private static final String FILES = "/files/";
  private static final String RIS = "application/x-research-info-systems";
  private static final String BIBTEX = "application/x-bibtex";
  private static final String CSL = "application/vnd.citationstyles.csl+json";
  private static final Map<String, String> BY_TYPE =
      Map.ofEntries(
          Map.entry("*/*", ""),
          Map.entry("text/html", ""),
          Map.entry("application/xhtml+xml", ""),
          Map.entry("application/xml", "dc"),
          Map.entry("text/xml", "dc"),
          Map.entry(MetadataFormat.MODS.mediaType(), "mods"),
          Map.entry(MetadataFormat.METS.mediaType(), "mets"),
          Map.entry(MetadataFormat.RSS1.mediaType(), "rss1"),
          Map.entry(MetadataFormat.RSS2.mediaType(), "rss2"),
          Map.entry(RIS, "ris"),
          Map.entry(BIBTEX, "bibtex"),
          Map.entry(CSL, "csl"));

  public void answer(Exchange exchange, RequestContext context, String path)
      throws IOException, Refusal {
    RecordAddresses addresses = context.recordAddresses();
    int files = path.lastIndexOf(FILES);
    String id = addresses.bare(files < 0 ? path : path.substring(0, files));
    String object = PersistentIds.withoutFileForm(id);
    RegistryRecord item = find(object);
    exchange.response().setHeader("Vary", "Accept");
    if (item.isWithdrawn()) {
      page(exchange, context, 410, item);
    } else if (files >= 0) {
      String name = path.substring(files + FILES.length());
      new FileRoute(registry)
          .send(
              exchange,
              item.metadata().files().stream()
                  .filter(file -> file.name().equals(name))
                  .findFirst()
                  .orElseThrow(() -> new Refusal(ErrorCode.NOT_FOUND)));
    } else if (!object.equals(id)) {
      fileForm(exchange, context, item, Text.lower(id.substring(object.length())));
    } else {
      object(exchange, context, item, addresses);
    }
  }

  private RegistryRecord find(String id) throws Refusal {
    if (!registry.isInUse()) throw new Refusal(ErrorCode.NOT_FOUND);
    RegistryRecord item = registry.store().byId(id);
    if (item != null) return item;
    return registry.store().byKeys(List.of(RecordKeys.origin(id), RecordKeys.doi(id))).stream()
        .min(
            Comparator.comparing(RegistryRecord::isWithdrawn)
                .thenComparing(RegistryRecord::isHarvested)
                .thenComparing(RegistryRecord::number))
        .orElseThrow(() -> new Refusal(ErrorCode.NO_RECORD));
  }

  private void object(
      Exchange exchange, RequestContext context, RegistryRecord item, RecordAddresses addresses)
      throws IOException, Refusal {
    String query = exchange.queryString();
    String format = query.isEmpty() ? "" : Text.lower(exchange.parameters().get("format"));
    if (format.isEmpty()) format = accepted(exchange.header("Accept"));
    Metadata metadata = item.metadata();
    if (!format.isEmpty()) {
      describe(exchange, item, addresses, format);
    } else if (query.contains("noredirect")
        || query.contains("ui-lang")
        || metadata.locations().size() + metadata.files().size() != 1) {
      page(exchange, context, 200, item);
    } else {
      exchange.redirect(
          302,
          metadata.files().isEmpty()
              ? metadata.locations().get(0).url()
              : addresses.url(item, metadata.files().get(0)));
    }
  }

  private static String accepted(String header) {
    if (header.isEmpty() || header.startsWith("text/html,")) return "";
    QuotedQualityCSV types = new QuotedQualityCSV();
    types.addValue(header);
    return types.getValues().stream()
        .flatMap(type -> Stream.ofNullable(BY_TYPE.get(Text.lower(Text.before(type, ';')))))
        .findFirst()
        .orElse("");
  }

  private void describe(
      Exchange exchange, RegistryRecord item, RecordAddresses addresses, String name)
      throws IOException, Refusal {
    Citation citation =
        RecordCitations.of(item, addresses, "").toBuilder()
            .otherIdentifier(addresses.url(item))
            .build();
    switch (name) {
      case "ris" ->
          CiteRoute.download(exchange, "ris", RIS, Stream.of(CitationExports.ris(citation)));
      case "bibtex" ->
          CiteRoute.download(exchange, "bib", BIBTEX, Stream.of(CitationExports.bibtex(citation)));
      case "csl" -> exchange.text(200, CSL, CitationStyle.json(citation));
      default -> {
        MetadataFormat format =
            Stream.of(MetadataFormat.values())
                .filter(each -> Text.key(each).equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(ErrorCode.UNKNOWN_FORMAT));
        if (!format.fits(item)) throw new Refusal(ErrorCode.NOT_AN_ARTICLE);
        // Browsers show plain XML, but download the more exact types.
        boolean negotiated =
            exchange.header("Accept").contains(format.mediaType())
                || !exchange.header("Accept").contains("text/html");
        exchange.text(
            200,
            (negotiated ? format.mediaType() : "application/xml") + ";charset=utf-8",
            format.document(item, addresses));
      }
    }
  }

  /**
   * Answers a CADAL URN that ends in {@code .type.format}. It sends the file with that ending, or
   * else the only file or address of that format.
   */
  private void fileForm(Exchange exchange, RequestContext context, RegistryRecord item, String form)
      throws IOException, Refusal {
    if (!form.matches("(\\.[^./]+){2}")) throw new Refusal(ErrorCode.NO_RECORD);
    String extension = form.substring(form.lastIndexOf('.'));
    List<Attachment> files = item.metadata().files();
    List<Attachment> fitting =
        files.stream().filter(file -> ("." + Text.lower(file.name())).endsWith(form)).toList();
    if (fitting.isEmpty()) {
      // Only names with one dot qualify, since a name with two states a different type.
      fitting =
          files.stream()
              .filter(file -> Text.lower(file.name()).matches("[^.]*" + Pattern.quote(extension)))
              .toList();
    }
    if (fitting.size() == 1) {
      new FileRoute(registry).send(exchange, fitting.get(0));
      return;
    }
    List<ObjectLocation> elsewhere =
        Stream.of(form, extension)
            .map(
                end ->
                    item.metadata().locations().stream()
                        .filter(
                            each ->
                                Text.lower(each.url()).endsWith(end)
                                    || end.equalsIgnoreCase("." + each.format()))
                        .toList())
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (fitting.isEmpty() && elsewhere.size() == 1) {
      exchange.redirect(302, elsewhere.get(0).url());
    } else if (fitting.isEmpty() && elsewhere.isEmpty()) {
      throw new Refusal(ErrorCode.NO_FILE);
    } else {
      page(exchange, context, 200, item);
    }
  }

  private void page(Exchange exchange, RequestContext context, int status, RegistryRecord item)
      throws IOException {
    exchange.html(
        status,
        Templates.record(
            context.page(),
            new RecordPage(
                context.page(), item, context.recordAddresses(), CookiePusher.resolver(exchange))));
  }
}
