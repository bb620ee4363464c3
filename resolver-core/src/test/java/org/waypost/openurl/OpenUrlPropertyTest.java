package org.waypost.openurl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.Isbn;
import org.waypost.citation.Issn;
import org.waypost.citation.PartialDate;
import org.waypost.citation.Tag;

class OpenUrlPropertyTest {
  private static final OpenUrlReader READER = new OpenUrlReader();

  @Property(tries = 500, seed = "1")
  void aWrittenCitationIsReadBackInBothVersions(@ForAll("citations") Citation citation)
      throws Exception {
    for (String query :
        List.of(OpenUrlWriter.version01(citation), OpenUrlWriter.version10(citation))) {
      assertThat(READER.read(query).objects())
          .singleElement()
          .extracting(ContextObject::citation)
          .isEqualTo(citation);
    }
  }

  @Property(tries = 2000, seed = "2")
  void anyQueryIsReadOrRefusedInWords(@ForAll("debris") String query) {
    try {
      for (ContextObject object : READER.read(query).objects()) {
        assertThat(object.findings())
            .allSatisfy(finding -> assertThat(finding.message().toString()).isNotBlank());
        assertThat(OpenUrlWriter.version10(object.citation())).matches("[\\w.~%&=-]+");
      }
    } catch (OpenUrlException e) {
      assertThat(e.getMessage()).isNotBlank();
    }
  }

  @Provide
  Arbitrary<Citation> citations() {
    Arbitrary<String> text =
        Arbitraries.of(
                "Salt", "&", "100%", "é", "教育", "a=b", "C++", "#1", "<i>", "?", "\"so\"", "𝔸")
            .list()
            .ofMaxSize(5)
            .map(words -> ("On " + String.join(" ", words) + " tides").replace("  ", " "));
    Arbitrary<Integer> number = Arbitraries.integers().between(1, 999);
    Arbitrary<PartialDate> date =
        Combinators.combine(
                Arbitraries.integers().between(1700, 2030),
                Arbitraries.integers().between(0, 12),
                Arbitraries.of(0, 2, 28))
            .as(PartialDate::asFarAsValid);
    Arbitrary<String> doi =
        Arbitraries.of("10.5555/abc", "10.5555/(sici)12:3<45::aid-x>3.0.co;2-#", "10.5555/a+b&c");
    return Combinators.combine(
            text,
            text,
            number,
            date,
            doi,
            Arbitraries.of(Genre.ARTICLE, Genre.BOOKITEM, Genre.BOOK, Genre.DISSERTATION))
        .as(
            (title, part, page, when, id, genre) -> {
              Citation.Builder citation =
                  Citation.builder()
                      .genre(genre)
                      .date(when)
                      .set(Tag.TITLE, title)
                      .set(Tag.DOI, id)
                      .set(Tag.AULAST, "Núñez")
                      .author("Núñez, Ana");
              if (genre.isPart()) {
                citation
                    .set(Tag.ATITLE, part + " again")
                    .set(Tag.SPAGE, page.toString())
                    .set(Tag.EPAGE, "1000");
              }
              if (genre == Genre.DISSERTATION) return citation.set(Tag.INST, part).build();
              return (genre == Genre.ARTICLE
                      ? citation.issn(Issn.parse("1234-5679")).set(Tag.VOLUME, "4")
                      : citation.isbn(Isbn.parse("0306406152")))
                  .build();
            });
  }

  @Provide
  Arbitrary<String> debris() {
    String pieces =
        "& && = % %u %FF %00 %26 %3D amp; ? + - : / ( < [ 0 19 2019 9999999999999999999999 x 教 \ud800 &title= &atitle= &date= &pages= &spage= &epage= &issn= &isbn= &id= doi: "
            + "10.5555/ pmid: oai: bibcode: &sici= &bici= &au= , &aulast= &genre= &pid= &sid= &rft_id= info: &ctx_enc= Big5 &url_ctx_val= &month= &year=";
    return Arbitraries.of(pieces.split(" "))
        .list()
        .ofMaxSize(25)
        .map(list -> String.join("", list));
  }
}
