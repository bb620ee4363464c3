package org.waypost.web;

/** Replies about one made-up article, in the shapes that the services use. */
final class RecordedReplies {
  static final String WORK =
      """
      {"DOI": "10.5555/abc", "type": "journal-article", "title": ["Tides &amp; CO\\n   <sub>2</sub> in <i>ports</i>"],
       "container-title": ["Harbour Studies"], "ISSN": ["1234-5679"], "volume": "30", "issue": "2", "page": "7-19",
       "author": [{"given": "Ann", "family": "Roy"}], "issued": {"date-parts": [[2018, 11, 5]]},
       "published-print": {"date-parts": [[2019, 3]]}, "updated-by": [{"type": "correction"}]}""";
  static final String CROSSREF = "{\"message\": " + WORK + "}";
  static final String PUBMED =
      """
      <!DOCTYPE PubmedArticleSet PUBLIC "-//NLM//DTD PubMedArticle//EN" "%s/pubmed.dtd">
      <PubmedArticleSet><PubmedArticle><MedlineCitation><PMID>111</PMID><Article>
        <Journal><ISSN IssnType="Print">1234-5679</ISSN><Title>Harbour studies</Title>
          <JournalIssue><Volume>30</Volume><PubDate><MedlineDate>2019 Mar-Apr</MedlineDate></PubDate></JournalIssue></Journal>
        <ArticleTitle>Tides &amp; CO<sub>2</sub> in ports.</ArticleTitle><Pagination><MedlinePgn>7-19</MedlinePgn></Pagination>
      </Article></MedlineCitation><PubmedData>
        <History><PubMedPubDate PubStatus="pmc-release"><Year>2999</Year></PubMedPubDate></History>
        <ArticleIdList><ArticleId IdType="doi">10.5555/abc</ArticleId><ArticleId IdType="pmc">PMC9</ArticleId></ArticleIdList>
        <ReferenceList><Reference><ArticleIdList><ArticleId IdType="doi">10.5555/cited</ArticleId></ArticleIdList></Reference></ReferenceList>
      </PubmedData></PubmedArticle></PubmedArticleSet>""";
  static final String UNPAYWALL =
      """
      {"doi": "10.5555/abc", "genre": "journal-article", "title": "Tides & CO2 in ports", "best_oa_location": null, "oa_locations": [
        {"url": "https://preprints.example/1", "version": "submittedVersion", "repository_institution": null},
        {"url": "javascript:alert(1)", "version": "publishedVersion"},
        {"url": "https://repo.example/1.pdf", "version": "acceptedVersion", "repository_institution": "Port University"}]}""";
  static final String DATACITE =
      """
      {"data": {"attributes": {"titles": [{"title": "Tide tables"}], "creators": [{"name": "Roy, Ann"}], "publicationYear": 2020,
        "types": {"resourceTypeGeneral": "Dataset"}, "container": {}}}}""";
  static final String ARXIV =
      """
      <feed xmlns="http://www.w3.org/2005/Atom" xmlns:arxiv="http://arxiv.org/schemas/atom"><title>Query</title><entry>
        <id>http://arxiv.org/abs/1701.00001v2</id><title>An early title</title><published>2017-01-02T10:00:00Z</published>
        <arxiv:doi>10.5555/abc</arxiv:doi><author><name>Ann Roy</name></author></entry></feed>""";
  static final String ADS =
      """
      {"response": {"numFound": 1, "docs": [{"title": ["Tides & CO<SUB>2</SUB> in ports"], "pub": "Harbour Studies", "volume": "30",
        "page": ["7"], "year": "2019", "doi": ["10.48550/arXiv.1701.00001", "10.5555/abc"]}]}}""";

  private RecordedReplies() {}
}
