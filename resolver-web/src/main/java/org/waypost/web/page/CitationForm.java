package org.waypost.web.page;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Isbn;
import org.waypost.citation.Issn;
import org.waypost.citation.Tag;
import org.waypost.text.Phrase;

/**
 * The citation form, filled with what is known.
 *
 * @param pasted what stands in the box for identifiers
 * @param problem why the reader is here, if a request could not be resolved
 */
public record CitationForm(Citation citation, String pasted, @Nullable Phrase problem) {
  public static final CitationForm EMPTY = new CitationForm(Citation.builder().build(), "", null);

  public String value(String field) {
    return switch (field) {
      case "q" ->
          !pasted.isEmpty()
              ? pasted
              : requireNonNullElse(citation.get(citation.has(Tag.DOI) ? Tag.DOI : Tag.PMID), "");
      case "date" -> Objects.toString(citation.date(), "");
      case "issn" -> citation.issns().stream().map(Issn::toString).findFirst().orElse("");
      case "isbn" -> citation.isbns().stream().map(Isbn::toString).findFirst().orElse("");
      default -> requireNonNullElse(citation.get(requireNonNull(Tag.named(field))), "");
    };
  }
}
