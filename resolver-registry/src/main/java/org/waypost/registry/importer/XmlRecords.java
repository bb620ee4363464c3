package org.waypost.registry.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waypost.text.WebAddress;
import org.waypost.xml.XmlElement;

/** Reads one record's element: Dublin Core, DOAJ, a registrant's own, MODS or METS. */
public final class XmlRecords {
  /** The namespace of the whole record that a METS document carries. */
  public static final String NATIVE = "urn:waypost:record:1";

  private XmlRecords() {}

  public static Draft read(XmlElement record, Layout layout) {
    if (record.name().equals("mets")) return mets(record);
    if (record.name().equals("mods")) return ModsRecords.read(record);
    List<Cell> cells = new ArrayList<>();
    collect(record, record, "", layout, cells);
    return layout.draft(record.line(), cells);
  }

  private static void collect(
      XmlElement record, XmlElement parent, String inherited, Layout layout, List<Cell> cells) {
    for (XmlElement each : parent.children()) {
      String language =
          Stream.of(each.attribute("lang"), each.attribute("language"), inherited)
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse("");
      if (each.name().equals("author") && each.at("name").exists()) {
        author(record, each, cells);
      } else if (each.children().isEmpty() || isProse(each, layout)) {
        Map<String, String> attributes = each.attributes();
        if (!language.isEmpty()) {
          attributes = new HashMap<>(attributes);
          attributes.put("lang", language);
        }
        cells.add(new Cell(each.name(), each.text(), each.line(), attributes));
      } else if (!each.name().equals("affiliationsList")) {
        collect(record, each, language, layout, cells);
      }
    }
  }

  /** A title or an abstract may have markup in it, while "keywords" only wraps its values. */
  private static boolean isProse(XmlElement element, Layout layout) {
    return layout.knows(element.name())
        && element.children().stream().noneMatch(child -> layout.knows(child.name()));
  }

  /** An e-mail address is passed over: records are public, and DOAJ does not want it. */
  private static void author(XmlElement record, XmlElement author, List<Cell> cells) {
    if (author.at("name").text().isEmpty()) return;
    cells.add(Cell.of(Field.CREATOR, author.at("name").text(), author.line(), ""));
    for (XmlElement id : author.all("affiliationId")) {
      cells.add(
          Cell.of(
              Field.AFFILIATION,
              record.at("affiliationsList/affiliationName", "affiliationId", id.text()).text(),
              id.line(),
              ""));
    }
    cells.add(Cell.of(Field.ORCID, author.at("orcid_id").text(), author.line(), ""));
  }

  private static Draft mets(XmlElement mets) {
    for (XmlElement whole : mets.all("amdSec/sourceMD/mdWrap/xmlData/record")) {
      if (whole.namespace().equals(NATIVE)) return read(whole, Layout.STANDARD);
    }
    XmlElement mods = mets.at("dmdSec/mdWrap/xmlData/mods");
    Draft draft = read(mods.exists() ? mods : mets.at("dmdSec/mdWrap/xmlData"), Layout.STANDARD);
    for (XmlElement file : mets.all("fileSec/fileGrp/file")) {
      String href = file.at("FLocat").attribute("href");
      if (!WebAddress.isValid(href)) {
        draft.add(Field.FILE, href);
      } else if (file.attribute("MIMETYPE").equals("application/pdf")) {
        // Of files elsewhere, not each page's picture.
        draft.add(Field.FULL_TEXT_URL, href);
      }
    }
    return draft;
  }
}
