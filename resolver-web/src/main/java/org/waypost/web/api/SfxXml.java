package org.waypost.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.waypost.config.KnowledgeBaseLoader;
import org.waypost.config.PackageSettings;
import org.waypost.config.Settings;
import org.waypost.holdings.Column;
import org.waypost.holdings.Depth;
import org.waypost.holdings.Holding;
import org.waypost.resolve.Resolution;
import org.waypost.resolve.Service;
import org.waypost.text.Wording;
import org.waypost.xml.XmlWriter;

/** Resolutions in the XML of SFX's API. Elements that clients expect are there even if empty. */
public record SfxXml(Settings settings, Wording words) {

  /** The values of {@code sfx.response_type} that are answered. */
  public enum ResponseType {
    MULTI_OBJ_XML,
    MULTI_OBJ_DETAILED_XML,
    SIMPLEXML;

    public static @Nullable ResponseType named(String name) {
      return Stream.of(values())
          .filter(type -> type.name().equalsIgnoreCase(name))
          .findFirst()
          .orElse(null);
    }
  }

  public String write(ResponseType type, List<Resolution> resolutions) {
    return XmlWriter.DECLARATION
        + (type == ResponseType.SIMPLEXML ? simple(resolutions) : multiObject(resolutions));
  }

  private String multiObject(List<Resolution> resolutions) {
    XmlWriter xml = new XmlWriter().open("ctx_obj_set");
    for (Resolution resolution : resolutions) {
      xml.open("ctx_obj", "identifier", requireNonNullElse(resolution.context().id(), ""))
          .leaf("ctx_obj_attributes", SfxPerlData.of(resolution))
          .open("ctx_obj_targets");
      resolution.services().forEach(service -> target(xml, resolution, service, true));
      xml.close().close();
    }
    return xml.finish();
  }

  private String simple(List<Resolution> resolutions) {
    String objects =
        IntStream.range(0, resolutions.size())
            .mapToObj(
                i ->
                    "<ctx_object_%1$d>%2$s</ctx_object_%1$d>"
                        .formatted(i + 1, SfxPerlData.of(resolutions.get(i))))
            .collect(Collectors.joining());
    XmlWriter xml = new XmlWriter().open("sfx_menu").leaf("ctx_obj_set", objects).open("targets");
    for (Resolution resolution : resolutions) {
      resolution.services().forEach(service -> target(xml, resolution, service, false));
    }
    return xml.finish();
  }

  private void target(XmlWriter xml, Resolution resolution, Service service, boolean detailed) {
    String name =
        requireNonNullElse(
            service.packageId(), requireNonNullElse(service.target(), "open-access"));
    Holding row = service.row();
    xml.open("target")
        .leaf("target_name", name.toUpperCase(Locale.ROOT).replace('-', '_'))
        .leaf("target_public_name", service.name());
    if (detailed) {
      xml.leaf("object_portfolio_id", "")
          .leaf("target_id", number(name))
          .leaf("interface_id", "")
          .leaf("interface_name", "");
    }
    xml.leaf(
            "target_service_id",
            requireNonNullElse(formerId(service), number(name + " " + serviceType(service))))
        .leaf("service_type", serviceType(service))
        .leaf("parser", "")
        .leaf("parse_param", "")
        .leaf("proxy", service.proxied() ? "yes" : "no")
        .leaf("crossref", "no")
        .leaf("note", note(resolution, service))
        .leaf("authentication", "")
        .leaf("char_set", "utf8")
        .leaf("displayer", "")
        .leaf("target_url", service.url());
    if (detailed) {
      xml.leaf("is_related", service.heldAs() == null ? "no" : "yes");
      if (row != null && !row.isBook()) SfxCoverage.write(xml, row.coverage());
      if (row != null && service.heldAs() != null) related(xml, row);
    }
    xml.close();
  }

  private static void related(XmlWriter xml, Holding row) {
    xml.open("related_service_info")
        .leaf("relation_type", "RELATED")
        .leaf("related_object_issn", row.issns().isEmpty() ? "" : row.issns().get(0))
        .leaf("related_object_title", row.title())
        .leaf("related_object_id", row.get(Column.OBJECT_ID))
        .close();
  }

  /** Made from the name alone, so that it is the same after a reload, and on every node. */
  private static String number(String name) {
    CRC32 digest = new CRC32();
    digest.update(name.getBytes(UTF_8));
    return Long.toString(digest.getValue() >> 1);
  }

  private @Nullable String formerId(Service service) {
    return Stream.concat(
            settings.packages().stream()
                .filter(
                    each -> KnowledgeBaseLoader.packageId(each.file()).equals(service.packageId()))
                .map(PackageSettings::terms),
            settings.policy().services().stream()
                .filter(
                    each ->
                        service.packageId() == null
                            && requireNonNull(each.target()).id().equals(service.target())))
        .flatMap(terms -> Stream.ofNullable(terms.sfxId()))
        .findFirst()
        .orElse(null);
  }

  private static String serviceType(Service service) {
    return switch (service.type()) {
      case FULLTEXT, OPEN_ACCESS ->
          service.row() != null && service.row().depth() == Depth.SELECTED_ARTICLES
              ? "getSelectedFullTxt"
              : "getFullTxt";
      case PRINT, CATALOGUE -> "getHolding";
      case ILL -> "getDocumentDelivery";
      case ABSTRACT -> "getAbstract";
      case SEARCH -> "getWebSearch";
      case PUBLISHER, CITING, JOURNAL_INFO, BOOKSTORE -> "getWebService";
    };
  }

  /** SFX has no other place for what a reader should know before following the link. */
  private String note(Resolution resolution, Service service) {
    return Stream.of(
            resolution.retracted() ? words.say("menu.retracted") : null,
            resolution.conflicts().isEmpty() ? null : words.say(resolution.conflicts().get(0)),
            service.outage(),
            service.doubt() == null ? null : words.say(service.doubt()),
            service.version() == null ? null : words.say(service.version().label()),
            service.note())
        .filter(Objects::nonNull)
        .collect(Collectors.joining(" "));
  }
}
