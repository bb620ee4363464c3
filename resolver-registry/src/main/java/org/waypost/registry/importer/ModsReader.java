package org.waypost.registry.importer;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.waypost.text.Text;
import org.waypost.xml.XmlElement;

/** Reads MODS, much as the Library of Congress maps it to Dublin Core. */
final class ModsReader {
  private static final Map<String, ImportField> PLAIN = new LinkedHashMap<>();

  static {
    for (String topic : List.of("subject/topic", "subject/name/namePart", "classification")) {
      PLAIN.put(topic, ImportField.SUBJECT);
    }
    for (String text : List.of("abstract", "tableOfContents", "note")) {
      PLAIN.put(text, ImportField.DESCRIPTION);
    }
    PLAIN.put("originInfo/publisher", ImportField.PUBLISHER);
    for (String date :
        List.of("originInfo/dateIssued", "originInfo/dateCreated", "relatedItem/part/date")) {
      PLAIN.put(date, ImportField.DATE);
    }
    for (String type : List.of("genre", "typeOfResource")) PLAIN.put(type, ImportField.TYPE);
    for (String form : List.of("internetMediaType", "form", "extent")) {
      PLAIN.put("physicalDescription/" + form, ImportField.FORMAT);
    }
    PLAIN.put("language/languageTerm", ImportField.LANGUAGE);
    for (String place : List.of("subject/geographic", "subject/temporal")) {
      PLAIN.put(place, ImportField.COVERAGE);
    }
    PLAIN.put("accessCondition", ImportField.RIGHTS);
  }

  private ModsReader() {}

  static DraftRecord read(XmlElement mods) {
    DraftRecord draft = new DraftRecord(mods.line());
    mods.all("titleInfo").forEach(title -> add(draft, ImportField.TITLE, title, title(title)));
    mods.all("name").forEach(name -> name(name, draft));
    PLAIN.forEach(
        (path, field) -> mods.all(path).forEach(each -> add(draft, field, each, each.text())));
    for (XmlElement identifier : mods.all("identifier")) {
      if (!identifier.attribute("invalid").equals("yes")) {
        add(
            draft,
            identifier.attribute("type").equals("doi") ? ImportField.DOI : ImportField.IDENTIFIER,
            identifier,
            identifier.text());
      }
    }
    for (XmlElement url : mods.all("location/url")) {
      if (url.attribute("access").equals("preview")) continue;
      add(
          draft,
          url.attribute("access").equals("raw object")
              ? ImportField.FULL_TEXT_URL
              : ImportField.RESOLUTION,
          url,
          url.text());
    }
    mods.all("relatedItem").forEach(related -> related(mods, related, draft));
    return draft;
  }

  private static String title(XmlElement info) {
    String main = (info.at("nonSort").text() + " " + info.at("title").text()).strip();
    return info.at("subTitle").text().isEmpty() ? main : main + ": " + info.at("subTitle").text();
  }

  private static void name(XmlElement name, DraftRecord draft) {
    String whole =
        name.all("namePart").stream()
            .filter(part -> !part.attribute("type").equals("date"))
            .sorted(Comparator.comparing(part -> part.attribute("type").equals("given")))
            .map(XmlElement::text)
            .collect(Collectors.joining(", "));
    List<XmlElement> roles = name.all("role/roleTerm");
    boolean creator =
        roles.isEmpty()
            || roles.stream()
                .anyMatch(role -> role.text().matches("(?i)aut.*|cre.*|art(ist)?|originator"));
    add(
        draft,
        creator ? ImportField.CREATOR : ImportField.CONTRIBUTOR,
        name,
        whole.isEmpty() ? name.at("displayForm").text() : whole);
    if (!creator) return;
    name.all("affiliation").forEach(each -> add(draft, ImportField.AFFILIATION, each, each.text()));
    add(draft, ImportField.ORCID, name, name.at("nameIdentifier", "type", "orcid").text());
  }

  /**
   * Reads a related item. A host counts as a journal only if it has an ISSN, a volume or that
   * genre; otherwise it may be a book or an archive.
   */
  private static void related(XmlElement mods, XmlElement item, DraftRecord draft) {
    XmlElement part = item.at("part").exists() ? item.at("part") : mods.at("part");
    String volume = part.at("detail", "type", "volume").at("number").text();
    List<XmlElement> issns =
        item.all("identifier").stream()
            .filter(each -> Text.lower(each.attribute("type")).endsWith("issn"))
            .toList();
    boolean host = item.attribute("type").equals("host");
    if (!host
        || (issns.isEmpty() && volume.isEmpty() && !item.at("genre").text().contains("journal"))) {
      add(
          draft,
          item.attribute("type").equals("original") ? ImportField.SOURCE : ImportField.RELATION,
          item,
          title(item.at("titleInfo")));
      return;
    }
    draft.add(ImportField.JOURNAL, title(item.at("titleInfo")));
    issns.forEach(
        each ->
            add(
                draft,
                each.attribute("type").equals("eissn") ? ImportField.EISSN : ImportField.ISSN,
                each,
                each.text()));
    draft.add(ImportField.VOLUME, volume);
    draft.add(ImportField.ISSUE, part.at("detail", "type", "issue").at("number").text());
    draft.add(ImportField.START_PAGE, part.at("extent/start").text());
    draft.add(ImportField.END_PAGE, part.at("extent/end").text());
  }

  private static void add(DraftRecord draft, ImportField field, XmlElement from, String text) {
    draft.add(field, BatchValue.of(field, text, from.line(), from.attribute("lang")));
  }
}
