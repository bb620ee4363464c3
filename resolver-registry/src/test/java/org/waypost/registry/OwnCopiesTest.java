package org.waypost.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.Batches.ARTICLE;
import static org.waypost.registry.Batches.books;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waypost.citation.Tag;
import org.waypost.registry.search.SearchQuery;
import org.waypost.text.PercentEncoding;

/** The citations and identifiers that lead the resolver to the library's own records. */
class OwnCopiesTest extends EachDatabaseTest {
  private static final String HEAD = "title,journal,issn,volume,issue,startPage,resolution\n";

  @Test
  void anOpenUrlTakesAnIdentifierInEachOfItsForms() throws Exception {
    String id = library.load(books(1)).ok().get(0);
    String urn =
        library
            .load(books(1).replace("b0", "s0"), options().cadal().collection("Book.Ming"))
            .ok()
            .get(0);
    for (String query :
        List.of(
            "id=" + id,
            "url_ver=Z39.88-2004&rft_id=" + id,
            "rft_id=https://links.example/id/" + id + "%3Fnoredirect",
            "rft_id=" + urn + ".ebook.pdf")) {
      assertThat(library.offers(query))
          .as(query)
          .containsExactly("fulltext book https://books.example/0.pdf");
    }
  }

  @Test
  void oneTitleInSeveralIssuesIsUncertainUntilTheIssueIsCited() throws Exception {
    library
        .load(
            HEAD
                + "Editorial,J,2434-561X,1,1,1,https://a.example/1\nEditorial,J,2434-561X,1,2,1,https://a.example/2\n")
        .ok();
    assertThat(library.offers("issn=2434-561X&atitle=Editorial"))
        .hasSize(2)
        .allMatch(offer -> offer.startsWith("fulltext article? "));
    assertThat(library.offers("issn=2434-561X&atitle=Editorial&volume=1&issue=2"))
        .containsExactly("fulltext article https://a.example/2");
  }

  @Test
  void titlesMatchInEitherScriptAndWithAnAmpersandOrAnd() throws Exception {
    library
        .load(
            HEAD
                + "潮汐與港口,港灣研究,,1,1,1,https://a.example/1\nTides & Ports,Sea and Shore,,1,1,1,https://a.example/2\n")
        .ok();
    assertThat(library.offers(PercentEncoding.url("title=港湾研究&atitle=潮汐与港口")))
        .containsExactly("fulltext article https://a.example/1");
    assertThat(library.offers("title=Sea+%26+Shore&atitle=Tides+and+ports"))
        .containsExactly("fulltext article https://a.example/2");
    assertThat(library.titles(SearchQuery.Filter.JOURNAL, "港湾研究")).containsExactly("潮汐與港口");
  }

  @Test
  void aCombinedIssueIsEachOfItsNumbersAndNoOther() throws Exception {
    library.load(HEAD + "A,J,2434-561X,5,1-2,1,https://a.example/1\n").ok();
    for (String issue : List.of("1", "2", "1-2", "1/2")) {
      assertThat(library.offers("issn=2434-561X&volume=5&issue=" + issue))
          .as(issue)
          .singleElement()
          .asString()
          .startsWith("fulltext issue ");
    }
    assertThat(library.offers("issn=2434-561X&volume=5&issue=12")).isEmpty();
  }

  @Test
  void anOpenUrlFindsTheArticleAndNoOther() throws Exception {
    String id = library.load(ARTICLE).ok().get(0);
    for (String query :
        List.of(
            "issn=2434561X&volume=40&spage=481",
            "issn=2434-561X&atitle=tides+%26+ports",
            "id=doi:10.5555/TIDES",
            "id=doi:10.9999/" + id,
            "rft_id=https://links.example/id/" + id,
            "title=港灣研究&volume=40&spage=481")) {
      assertThat(library.offers(PercentEncoding.url(query)))
          .as(query)
          .containsExactly("fulltext article https://journal.example/481.pdf");
    }
    for (String query :
        List.of(
            "volume=40&spage=7",
            "volume=41&spage=481",
            "volume=40&issue=1&spage=481",
            "date=1990&atitle=Tides+%26+Ports",
            "volume=39")) {
      assertThat(library.offers("issn=2434-561X&" + query)).as(query).isEmpty();
    }
    assertThat(library.offers("issn=2434-561X&volume=40&spage=481&atitle=Winds"))
        .singleElement()
        .asString()
        .startsWith("fulltext article? ");
    assertThat(library.offers("issn=2434-561X&volume=40&issue=4"))
        .singleElement()
        .asString()
        .startsWith("fulltext issue https://links.example/journals?");
    assertThat(library.resolve("id=oai:library.example:" + id).citation().get(Tag.VOLUME))
        .isEqualTo("40");
  }

  @Test
  void aPhysicalObjectIsACatalogueLinkAndAnUnstatedOneIsUncertain() throws Exception {
    library
        .load(
            "title,identifier,type,format,resolution\nA,957-493-728-3,PhysicalObject,,https://a.example/1\nB,9780306406157,,application/pdf,https://a.example/2\nC,9783161484100,,,https://a.example/3\n")
        .ok();
    assertThat(library.offers("isbn=9789574937288"))
        .containsExactly("catalogue book https://a.example/1");
    assertThat(library.offers("isbn=0306406152"))
        .containsExactly("fulltext book https://a.example/2");
    assertThat(library.offers("isbn=9783161484100"))
        .containsExactly("fulltext book? https://a.example/3");
  }
}
