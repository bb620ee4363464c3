package org.waypost.openurl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.waypost.text.Phrase;
import org.waypost.text.Text;
import org.waypost.xml.XmlElement;

/**
 * Converts XML ContextObjects to the equivalent key/value pairs, so that one reader handles both
 * forms.
 */
final class XmlContextObjects {
  private static final Map<String, String> ENTITIES =
      Map.of(
          "referent",
          "rft",
          "referring-entity",
          "rfe",
          "requester",
          "req",
          "service-type",
          "svc",
          "resolver",
          "res",
          "referrer",
          "rfr");

  private final List<KeyValue> pairs = new ArrayList<>();
  private boolean hasAuthor;

  private XmlContextObjects() {}

  static List<List<KeyValue>> in(XmlElement root) throws OpenUrlException {
    List<XmlElement> objects =
        root.name().equals("context-object") ? List.of(root) : root.all("context-object");
    if (objects.isEmpty()) {
      throw new OpenUrlException(OpenUrlException.Code.BAD_XML, Phrase.of("xml.no-object"));
    }
    return objects.stream().map(object -> new XmlContextObjects().object(object)).toList();
  }

  /** The referent's pairs from a description that stands alone, such as a fetched one. */
  static List<KeyValue> metadata(XmlElement root) {
    XmlContextObjects reader = new XmlContextObjects();
    XmlElement object = root.name().equals("context-objects") ? root.at("context-object") : root;
    if (object.name().equals("context-object")) {
      reader.entity("rft", object.at("referent"));
    } else {
      reader.description("rft", root);
    }
    return reader.pairs;
  }

  private List<KeyValue> object(XmlElement object) {
    add("ctx_id", object.attribute("identifier"));
    add("ctx_tim", object.attribute("timestamp"));
    for (XmlElement entity : object.children()) {
      String prefix = ENTITIES.get(entity.name());
      if (prefix != null) entity(prefix, entity);
    }
    return pairs;
  }

  private void entity(String prefix, XmlElement entity) {
    entity.all("identifier").forEach(identifier -> add(prefix + "_id", identifier.text()));
    entity.all("private-data").forEach(data -> add(prefix + "_dat", data.text()));
    entity
        .all("metadata-by-ref/location")
        .forEach(location -> add(prefix + "_ref", location.text()));
    for (XmlElement metadata : entity.all("metadata-by-val/metadata")) {
      metadata.children().forEach(description -> description(prefix, description));
    }
  }

  private void description(String prefix, XmlElement description) {
    XmlElement marc =
        description.name().equals("collection") ? description.at("record") : description;
    if (marc.at("datafield").exists()) {
      MarcXmlFields.read(marc, (key, value) -> add(prefix + "." + key, value));
      return;
    }
    // The element's name is more reliable than the stated format, which is often incomplete.
    if (ReferentFormat.named(description.name()) != ReferentFormat.NONE) {
      add(prefix + "_val_fmt", "info:ofi/fmt:xml:xsd:" + description.name());
    }
    field(prefix + ".", description);
  }

  private void field(String prefix, XmlElement field) {
    if (field.children().isEmpty()
        || (OpenUrlKeys.isProse(field.name()) && !field.name().equals("author"))) {
      add(prefix + Text.lower(field.name()), field.text());
    } else if (field.name().equals("author")) {
      if (!hasAuthor) field.children().forEach(part -> add(prefix + part.name(), part.text()));
      hasAuthor = hasAuthor || prefix.equals("rft.");
      String given = field.at(field.at("aufirst").exists() ? "aufirst" : "auinit").text();
      add(prefix + "au", field.at("aulast").text() + (given.isEmpty() ? "" : ", " + given));
    } else {
      field.children().forEach(child -> field(prefix, child));
    }
  }

  private void add(String key, String value) {
    if (!value.isEmpty()) pairs.add(new KeyValue(key, value));
  }
}
