package org.waypost.openurl;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.waypost.citation.FindingCode;
import org.waypost.text.Text;
import org.waypost.yaml.Folders;
import org.waypost.yaml.YamlNode;

/** Which tags fit which genre of OpenURL 0.1. The table itself is {@code genres.yaml}. */
final class GenreTable {
  private static final Map<String, List<String>> GENRES_BY_TAG = new HashMap<>();
  private static final Set<String> GENRES = new HashSet<>();

  static {
    for (YamlNode row :
        YamlNode.read(Folders.shipped("knowledgebase/genres.yaml"))
            .list(row -> row.allowing("tags", "fit"))) {
      List<String> genres = row.get("fit").list(YamlNode::text);
      GENRES.addAll(genres);
      row.get("tags").list(YamlNode::text).forEach(tag -> GENRES_BY_TAG.put(tag, genres));
    }
  }

  private GenreTable() {}

  /** Notes each filled tag that does not fit the genre as it was sent. */
  static void check(List<KeyValue> referent, FindingCollector findings) {
    String sent = "";
    for (KeyValue pair : referent) {
      if (sent.isEmpty() && pair.key().equals("genre")) sent = Text.lower(pair.value());
    }
    String genre = sent.equals("issue") ? "journal" : sent;
    if (!GENRES.contains(genre)) return;
    for (KeyValue pair : referent) {
      String tag =
          pair.key().equals("jtitle") || pair.key().equals("btitle") ? "title" : pair.key();
      List<String> fitting = GENRES_BY_TAG.get(tag);
      if (fitting != null && !fitting.contains(genre)) {
        findings.note(tag, FindingCode.TAG_NOT_IN_GENRE, sent);
      }
    }
  }
}
