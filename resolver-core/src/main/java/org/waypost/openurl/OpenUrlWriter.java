package org.waypost.openurl;

import java.util.Map;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.Isbn;
import org.waypost.citation.Issn;
import org.waypost.citation.Tag;
import org.waypost.text.PercentEncoding;

/** Writes a citation as the query of an OpenURL. Reading the result gives the citation again. */
public final class OpenUrlWriter {
  private final boolean versionOne;
  private final StringBuilder query = new StringBuilder(512);

  private OpenUrlWriter(boolean versionOne) {
    this.versionOne = versionOne;
  }

  /**
   * OpenURL 0.1. What that version has no tag for goes under its Z39.88 name, which other resolvers
   * read or ignore.
   */
  public static String version01(Citation citation) {
    return new OpenUrlWriter(false).write(citation);
  }

  /** Z39.88-2004, inline. */
  public static String version10(Citation citation) {
    return new OpenUrlWriter(true).write(citation);
  }

  private String write(Citation citation) {
    ReferentFormat format = format(citation.genre());
    if (versionOne) {
      query
          .append(
              "url_ver=Z39.88-2004&ctx_ver=Z39.88-2004&rft_val_fmt=info%3Aofi%2Ffmt%3Akev%3Amtx%3A")
          .append(format.key());
    }
    metadata("genre", citation.genre().key());
    for (Map.Entry<Tag, String> entry : citation.tags().entrySet()) {
      Tag tag = entry.getKey();
      if (tag.isIdentifier()) {
        identifier(tag, entry.getValue());
      } else if (tag == Tag.TITLE) {
        metadata(titleKey(format), entry.getValue());
      } else if (tag.isSpecial()) {
        pair("rft.", tag.key(), entry.getValue());
      } else if (tag != Tag.EISSN) {
        metadata(tag.key(), entry.getValue());
      }
    }
    if (citation.date() != null) metadata("date", citation.date().toString());
    for (Issn issn : citation.issns()) {
      String text = issn.toString();
      metadata(text.equals(citation.get(Tag.EISSN)) ? "eissn" : "issn", text);
    }
    for (Isbn isbn : citation.isbns()) metadata("isbn", isbn.toString());
    for (String author : citation.authors()) metadata("au", author);
    for (String identifier : citation.otherIdentifiers()) {
      pair("", versionOne ? "rft_id" : "id", identifier);
    }
    return query.toString();
  }

  private static ReferentFormat format(Genre genre) {
    return switch (genre) {
      case ARTICLE, PREPRINT, PROCEEDING, JOURNAL, CONFERENCE -> ReferentFormat.JOURNAL;
      case BOOK, BOOKITEM, REPORT, DOCUMENT, UNKNOWN -> ReferentFormat.BOOK;
      case DISSERTATION -> ReferentFormat.DISSERTATION;
      case PATENT -> ReferentFormat.PATENT;
    };
  }

  private String titleKey(ReferentFormat format) {
    if (versionOne && format == ReferentFormat.JOURNAL) return "jtitle";
    return versionOne && format == ReferentFormat.BOOK ? "btitle" : "title";
  }

  private void identifier(Tag tag, String value) {
    String local = tag == Tag.OAI ? value.substring(value.indexOf(':') + 1) : value;
    if (versionOne) {
      pair("", "rft_id", "info:" + tag.key() + "/" + local);
    } else {
      pair("", "id", tag.key() + ":" + local);
    }
  }

  private void metadata(String key, String value) {
    pair(versionOne ? "rft." : "", key, value);
  }

  private void pair(String prefix, String key, String value) {
    if (!query.isEmpty()) query.append('&');
    query.append(prefix).append(key).append('=').append(PercentEncoding.queryValue(value));
  }
}
