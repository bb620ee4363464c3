package org.waypost.web.page;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.PersonName;
import org.waypost.citation.Tag;
import org.waypost.citation.Titles;
import org.waypost.text.WebAddress;

/** RIS and BibTeX. A citation's values hold no line break, so none can start a field of its own. */
public final class CitationExports {
  private CitationExports() {}

  public static String ris(Citation citation) {
    StringBuilder out = new StringBuilder();
    BiConsumer<String, @Nullable Object> field =
        (tag, value) -> out.append(value == null ? "" : tag + "  - " + value + "\r\n");
    field.accept(
        "TY",
        switch (citation.genre()) {
          case ARTICLE -> "JOUR";
          case JOURNAL -> "JFULL";
          case BOOK -> "BOOK";
          case BOOKITEM -> "CHAP";
          case PROCEEDING -> "CPAPER";
          case CONFERENCE -> "CONF";
          case DISSERTATION -> "THES";
          case PATENT -> "PAT";
          case REPORT -> "RPRT";
          case PREPRINT, DOCUMENT, UNKNOWN -> "GEN";
        });
    CitedAuthors.of(citation).forEach(name -> field.accept("AU", name.inverted()));
    field.accept("TI", title(citation));
    field.accept("T2", container(citation));
    if (citation.date() != null) {
      field.accept("PY", citation.date().year());
      field.accept(
          "DA", citation.date().month() == 0 ? null : citation.date().toString().replace('-', '/'));
    }
    field.accept("VL", citation.get(Tag.VOLUME));
    field.accept("IS", citation.get(Tag.ISSUE));
    field.accept("SP", citation.get(citation.has(Tag.SPAGE) ? Tag.SPAGE : Tag.ARTNUM));
    field.accept("EP", citation.get(Tag.EPAGE));
    field.accept("ET", citation.get(Tag.EDITION));
    field.accept("PB", publisher(citation));
    field.accept("CY", citation.get(Tag.PLACE));
    Stream.concat(citation.issns().stream(), citation.isbns().stream())
        .forEach(number -> field.accept("SN", number));
    field.accept("DO", citation.get(Tag.DOI));
    field.accept("UR", address(citation));
    citation.otherIdentifiers().stream()
        .filter(WebAddress::isValid)
        .forEach(url -> field.accept("UR", url));
    field.accept("AN", citation.get(Tag.PMID));
    field.accept("ER", "");
    return out.toString();
  }

  public static String bibtex(Citation citation) {
    List<PersonName> authors = CitedAuthors.of(citation);
    String year = citation.date() == null ? "" : Integer.toString(citation.date().year());
    String key =
        authors.isEmpty() ? "" : Titles.key(authors.get(0).family()).replaceAll("[^a-z0-9]", "");
    String type =
        switch (citation.genre()) {
          case ARTICLE -> "article";
          case BOOK -> "book";
          case BOOKITEM -> "incollection";
          case PROCEEDING -> "inproceedings";
          case CONFERENCE -> "proceedings";
          case DISSERTATION -> "phdthesis";
          case REPORT -> "techreport";
          case JOURNAL, PREPRINT, PATENT, DOCUMENT, UNKNOWN -> "misc";
        };
    StringBuilder out = new StringBuilder("@" + type + "{" + (key.isEmpty() ? "item" : key) + year);
    BiConsumer<String, @Nullable String> field =
        (name, value) ->
            out.append(
                value == null || value.isEmpty() ? "" : ",\n  " + name + " = {" + value + "}");
    // Braces keep BibTeX from taking a name apart.
    field.accept(
        "author",
        authors.stream()
            .map(
                name ->
                    name.given().isEmpty() ? "{" + tex(name.family()) + "}" : tex(name.inverted()))
            .collect(Collectors.joining(" and ")));
    field.accept("title", tex(title(citation)));
    field.accept(
        citation.genre() == Genre.ARTICLE ? "journal" : "booktitle", tex(container(citation)));
    field.accept("year", year);
    field.accept("volume", tex(citation.get(Tag.VOLUME)));
    field.accept("number", tex(citation.get(Tag.ISSUE)));
    field.accept("pages", tex(pages(citation, "--")));
    field.accept("edition", tex(citation.get(Tag.EDITION)));
    field.accept(
        type.equals("phdthesis")
            ? "school"
            : type.equals("techreport") ? "institution" : "publisher",
        tex(publisher(citation)));
    field.accept("address", tex(citation.get(Tag.PLACE)));
    field.accept("issn", citation.issns().isEmpty() ? null : citation.issns().get(0).toString());
    field.accept("isbn", citation.isbns().isEmpty() ? null : citation.isbns().get(0).toString());
    // A DOI is read verbatim, so it is not escaped; only what would end the field is kept out.
    field.accept(
        "doi",
        requireNonNullElse(citation.get(Tag.DOI), "")
            .replace("{", "%7B")
            .replace("}", "%7D")
            .replace("\\", "%5C"));
    field.accept("eprint", citation.get(Tag.ARXIV));
    return out.append("\n}\n").toString();
  }

  /** BibTeX counts even escaped braces, so those are named instead. */
  private static String tex(@Nullable String text) {
    StringBuilder out = new StringBuilder();
    requireNonNullElse(text, "")
        .codePoints()
        .forEach(
            c ->
                out.append(
                    switch (c) {
                      case '&', '%', '$', '#', '_' -> "\\" + (char) c;
                      case '{' -> "\\textbraceleft{}";
                      case '}' -> "\\textbraceright{}";
                      case '\\' -> "\\textbackslash{}";
                      case '~' -> "\\textasciitilde{}";
                      case '^' -> "\\textasciicircum{}";
                      default -> Character.toString(c);
                    }));
    return out.toString();
  }

  /** An article without its own title is not called by its journal's. */
  static @Nullable String title(Citation citation) {
    return citation.genre().isPart() ? citation.get(Tag.ATITLE) : citation.ownTitle();
  }

  static @Nullable String container(Citation citation) {
    return citation.genre().isPart() || citation.has(Tag.ATITLE) ? citation.get(Tag.TITLE) : null;
  }

  static @Nullable String publisher(Citation citation) {
    if (citation.genre() == Genre.PREPRINT && citation.has(Tag.ARXIV)) return "arXiv";
    return citation.genre() == Genre.ARTICLE
        ? null
        : citation.get(citation.has(Tag.INST) ? Tag.INST : Tag.PUB);
  }

  static @Nullable String pages(Citation citation, String dash) {
    String first = citation.get(citation.has(Tag.SPAGE) ? Tag.SPAGE : Tag.ARTNUM);
    String last = citation.get(Tag.EPAGE);
    return first == null || last == null || last.equals(first) ? first : first + dash + last;
  }

  /** Where to find a work that has no journal or book to be cited by. */
  static @Nullable String address(Citation citation) {
    if (container(citation) != null) return null;
    if (citation.has(Tag.ARXIV)) return "https://arxiv.org/abs/" + citation.get(Tag.ARXIV);
    return citation.has(Tag.PMID)
        ? "https://pubmed.ncbi.nlm.nih.gov/" + citation.get(Tag.PMID) + "/"
        : null;
  }
}
