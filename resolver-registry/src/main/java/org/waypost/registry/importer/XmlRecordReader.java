package org.waypost.registry.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waypost.text.WebAddress;
import org.waypost.xml.XmlElement;

/** Reads one record's element: Dublin Core, DOAJ, a registrant's own, MODS or METS. */
public final class XmlRecordReader {
  /** The namespace of the whole record that a METS document carries. */
  public static final String NATIVE = "urn:waypost:record:1";

  private XmlRecordReader() {}

  public static DraftRecord read(XmlElement record, FieldMapping mapping) {
    if (record.name().equals("mets")) return mets(record);
    if (record.name().equals("mods")) return ModsReader.read(record);
    List<BatchValue> cells = new ArrayList<>();
    collect(record, record, "", mapping, cells);
    return mapping.draft(record.line(), cells);
  }

  private static void collect(
      XmlElement record,
      XmlElement parent,
      String inherited,
      FieldMapping mapping,
      List<BatchValue> cells) {
    for (XmlElement each : parent.children()) {
      String language =
          Stream.of(each.attribute("lang"), each.attribute("language"), inherited)
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse("");
      if (each.name().equals("author") && each.at("name").exists()) {
        author(record, each, cells);
      } else if (each.children().isEmpty() || isProse(each, mapping)) {
        Map<String, String> attributes = each.attributes();
        if (!language.isEmpty()) {
          attributes = new HashMap<>(attributes);
          attributes.put("lang", language);
        }
        cells.add(new BatchValue(each.name(), each.text(), each.line(), attributes));
      } else if (!each.name().equals("affiliationsList")) {
        collect(record, each, language, mapping, cells);
      }
    }
  }

  /** A title or an abstract may have markup in it, while "keywords" only wraps its values. */
  private static boolean isProse(XmlElement element, FieldMapping mapping) {
    return mapping.knows(element.name())
        && element.children().stream().noneMatch(child -> mapping.knows(child.name()));
  }

  /**
   * Reads a DOAJ author. The e-mail address is skipped: records are public, and DOAJ does not want
   * it.
   */
  private static void author(XmlElement record, XmlElement author, List<BatchValue> cells) {
    if (author.at("name").text().isEmpty()) return;
    cells.add(BatchValue.of(ImportField.CREATOR, author.at("name").text(), author.line(), ""));
    for (XmlElement id : author.all("affiliationId")) {
      cells.add(
          BatchValue.of(
              ImportField.AFFILIATION,
              record.at("affiliationsList/affiliationName", "affiliationId", id.text()).text(),
              id.line(),
              ""));
    }
    cells.add(BatchValue.of(ImportField.ORCID, author.at("orcid_id").text(), author.line(), ""));
  }

  private static DraftRecord mets(XmlElement mets) {
    for (XmlElement whole : mets.all("amdSec/sourceMD/mdWrap/xmlData/record")) {
      if (whole.namespace().equals(NATIVE)) return read(whole, FieldMapping.STANDARD);
    }
    XmlElement mods = mets.at("dmdSec/mdWrap/xmlData/mods");
    DraftRecord draft =
        read(mods.exists() ? mods : mets.at("dmdSec/mdWrap/xmlData"), FieldMapping.STANDARD);
    for (XmlElement file : mets.all("fileSec/fileGrp/file")) {
      String href = file.at("FLocat").attribute("href");
      if (!WebAddress.isValid(href)) {
        draft.add(ImportField.FILE, href);
      } else if (file.attribute("MIMETYPE").equals("application/pdf")) {
        // Of remote files only PDFs are kept, since the others may be an image for each page.
        draft.add(ImportField.FULL_TEXT_URL, href);
      }
    }
    return draft;
  }
}
