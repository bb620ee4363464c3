package org.waypost.registry.importer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.RecordKeys;
import org.waypost.text.Text;

/** The fields that an import can fill, each with the column and element names that it accepts. */
public enum ImportField {
  TITLE("title", "題名", "题名", "篇名", "書名", "书名", "標題", "标题"),
  CREATOR("creator", "author", "authors", "contributor.author", "作者", "著者", "創作者"),
  SUBJECT("subject", "keyword", "keywords", "主題", "主题", "關鍵字", "關鍵詞", "关键词"),
  DESCRIPTION("description", "abstract", "description.abstract", "摘要", "描述"),
  PUBLISHER("publisher", "出版者"),
  CONTRIBUTOR("contributor"),
  DATE("date", "publicationDate", "year", "issued", "date.issued", "日期", "出版年"),
  TYPE("type", "documentType", "類型", "类型"),
  FORMAT("format", "格式"),
  IDENTIFIER("identifier", "isbn", "identifier.isbn", "識別碼", "标识符"),
  SOURCE("source"),
  LANGUAGE("language", "language.iso", "語言", "语言"),
  RELATION("relation"),
  COVERAGE("coverage"),
  RIGHTS("rights"),
  ID("id"),
  RESOLUTION("resolution", "url", "identifier.uri", "網址", "网址"),
  FULL_TEXT_URL("fullTextUrl"),
  KIND("kind"),
  FILE("file", "files"),
  JOURNAL("journalTitle", "journal", "刊名"),
  ISSN("issn", "identifier.issn"),
  EISSN("eissn"),
  VOLUME("volume", "卷"),
  ISSUE("issue", "期"),
  START_PAGE("startPage", "spage"),
  END_PAGE("endPage", "epage"),
  PAGES("pages", "頁碼", "页码"),
  DOI("doi", "identifier.doi"),
  RECORD_ID("publisherRecordId"),
  AFFILIATION("affiliation"),
  ORCID("orcid", "orcid_id"),
  COLLECTION("collection"),
  CATEGORY("category", "categories"),
  FORTHCOMING("forthcoming"),
  EXPORT("export");

  private static final Pattern PREFIX = Pattern.compile("(?i)^dc(terms)?[:._]");
  private static final Map<String, ImportField> BY_NAME = new HashMap<>();

  static {
    for (ImportField field : values()) {
      for (String name : field.names.split(" ", -1)) {
        BY_NAME.put(name, field);
        BY_NAME.put(RecordKeys.plain(name), field);
      }
    }
  }

  private final String names;

  ImportField(String... names) {
    this.names = String.join(" ", names);
  }

  /** Finds a field by name, ignoring case, spacing and a "dc:" or "dc." prefix. */
  public static @Nullable ImportField named(String name) {
    ImportField exact = BY_NAME.get(name);
    return exact != null
        ? exact
        : BY_NAME.get(RecordKeys.plain(PREFIX.matcher(name).replaceFirst("")));
  }

  public static ImportField of(DublinCoreElement element) {
    return valueOf(element.name());
  }

  public static List<String> keys() {
    return Stream.of(values()).map(ImportField::key).toList();
  }

  public String key() {
    return Text.before(names, ' ');
  }

  public @Nullable DublinCoreElement element() {
    return compareTo(RIGHTS) <= 0 ? DublinCoreElement.valueOf(name()) : null;
  }
}
