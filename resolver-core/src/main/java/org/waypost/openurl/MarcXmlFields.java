package org.waypost.openurl;

import java.util.function.BiConsumer;
import org.waypost.text.Text;
import org.waypost.xml.XmlElement;

/** Maps the fields of a MARCXML record for a book or a journal to OpenURL keys. */
final class MarcXmlFields {
  private MarcXmlFields() {}

  static void read(XmlElement marc, BiConsumer<String, String> fields) {
    fields.accept("genre", marc.at("leader").text().startsWith("s", 7) ? "journal" : "book");
    for (XmlElement field : marc.all("datafield")) {
      String main = subfield(field, "a");
      switch (field.attribute("tag")) {
        case "010" -> fields.accept("id", "info:lccn/" + main.replace(" ", ""));
        case "020" -> fields.accept("isbn", main);
        case "022" -> fields.accept("issn", main);
        case "035" -> fields.accept("id", main.startsWith("(OCoLC)") ? "info:oclcnum/" + main : "");
        case "100", "700" -> fields.accept("au", main);
        case "110" -> fields.accept("aucorp", main);
        case "245" ->
            fields.accept("title", Text.stripEnd(main + ": " + subfield(field, "b"), " :."));
        case "250" -> fields.accept("edition", main);
        case "260", "264" -> {
          fields.accept("place", main);
          fields.accept("pub", subfield(field, "b"));
          fields.accept("date", subfield(field, "c"));
        }
        default -> {}
      }
    }
  }

  private static String subfield(XmlElement field, String code) {
    return Text.stripEnd(field.at("subfield", "code", code).text(), " /:;,=");
  }
}
