package org.waypost.lookup;

import java.time.Duration;
import java.time.LocalDate;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.waypost.citation.PartialDate;
import org.waypost.citation.Tag;
import org.waypost.openurl.CitationFields;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.xml.XmlElement;

/** Looks up a PMID in PubMed, through NCBI's efetch. */
final class PubMedLookup implements LookupService {
  private static final Profile PROFILE =
      new Profile(
          "PubMed",
          "https://eutils.ncbi.nlm.nih.gov",
          Role.INDEX,
          Tag.PMID,
          new CallLimits(3, Duration.ofSeconds(1), 3),
          Token.OPTIONAL);

  @Override
  public Profile profile() {
    return PROFILE;
  }

  @Override
  public CompletableFuture<LookupAnswer> find(String pmid, LookupEndpoint endpoint) {
    String token = endpoint.token();
    return endpoint.ask(
        "/entrez/eutils/efetch.fcgi?db=pubmed&retmode=xml&id="
            + pmid
            + "&tool=waypost&email="
            + PercentEncoding.queryValue(endpoint.email())
            + (token.isEmpty() ? "" : "&api_key=" + PercentEncoding.queryValue(token)),
        reply -> read(pmid, ReplyParsing.xml(reply, "PubmedArticleSet"), endpoint.today()));
  }

  private static LookupAnswer read(String pmid, XmlElement set, LocalDate today) {
    XmlElement article = set.at("PubmedArticle/MedlineCitation");
    XmlElement record = article.exists() ? article : set.at("PubmedBookArticle/BookDocument");
    if (!record.exists()) return LookupAnswer.NOTHING;
    if (!record.at("PMID").text().equals(pmid)) {
      return ReplyParsing.mismatch(Provider.PUBMED, pmid, record.at("PMID").text());
    }
    return LookupAnswer.of(
        article.exists()
            ? article(article, set.at("PubmedArticle/PubmedData"), today)
            : book(record));
  }

  private static WorkRecord article(XmlElement record, XmlElement data, LocalDate today) {
    XmlElement article = record.at("Article");
    XmlElement issn = article.at("Journal/ISSN");
    XmlElement issue = article.at("Journal/JournalIssue");
    CitationFields fields =
        new CitationFields()
            .with("genre", "article")
            .with("atitle", title(article.at("ArticleTitle")))
            .with("title", article.at("Journal/Title").text())
            .with("stitle", article.at("Journal/ISOAbbreviation").text())
            .with("issn", record.at("MedlineJournalInfo/ISSNLinking").text())
            .with(issn.attribute("IssnType").equals("Electronic") ? "eissn" : "issn", issn.text())
            .with("volume", issue.at("Volume").text())
            .with("issue", issue.at("Issue").text())
            .with("date", date(issue.at("PubDate")))
            .with("spage", article.at("Pagination/StartPage").text())
            .with("epage", article.at("Pagination/EndPage").text())
            .with("pages", article.at("Pagination/MedlinePgn").text())
            .with("doi", data.at("ArticleIdList/ArticleId", "IdType", "doi").text())
            .with("doi", article.at("ELocationID", "EIdType", "doi").text());
    if (isReleased(data.at("History/PubMedPubDate", "PubStatus", "pmc-release"), today)) {
      fields.with("pmcid", data.at("ArticleIdList/ArticleId", "IdType", "pmc").text());
    }
    authors(article.at("AuthorList"), fields);
    return WorkRecord.of(
        fields,
        article.all("PublicationTypeList/PublicationType").stream()
            .anyMatch(type -> type.text().equals("Retracted Publication")));
  }

  /** An article has its PMCID during its embargo too, when the link would open nothing. */
  private static boolean isReleased(XmlElement release, LocalDate today) {
    PartialDate day =
        PartialDate.asFarAsValid(
            number(release.at("Year")), number(release.at("Month")), number(release.at("Day")));
    return day == null || !day.lastDay().isAfter(today);
  }

  private static int number(XmlElement element) {
    return element.text().matches("[0-9]{1,4}") ? Integer.parseInt(element.text()) : 0;
  }

  private static WorkRecord book(XmlElement record) {
    boolean chapter = record.at("ArticleTitle").exists();
    CitationFields fields =
        new CitationFields()
            .with("genre", chapter ? "bookitem" : "book")
            .with("atitle", title(record.at("ArticleTitle")))
            .with("title", record.at("Book/BookTitle").text())
            .with("date", date(record.at("Book/PubDate")))
            .with("pub", record.at("Book/Publisher/PublisherName").text())
            .with("doi", record.at("ArticleIdList/ArticleId", "IdType", "doi").text());
    record.all("Book/Isbn").forEach(isbn -> fields.with("isbn", isbn.text()));
    authors(record.at(chapter ? "AuthorList" : "Book/AuthorList"), fields);
    return WorkRecord.of(fields, false);
  }

  private static void authors(XmlElement list, CitationFields fields) {
    list.all("Author").stream()
        .limit(WorkRecord.MOST_AUTHORS)
        .forEach(
            author ->
                fields
                    .with(
                        "au",
                        ReplyParsing.name(
                            author.at("LastName").text(), author.at("ForeName").text()))
                    .with("aucorp", author.at("CollectiveName").text()));
  }

  /** PubMed ends each title with a full stop, and puts a translated one in brackets. */
  private static String title(XmlElement title) {
    return Text.stripEnd(title.text(), ".").replaceFirst("^\\[(.*)]$", "$1");
  }

  private static String date(XmlElement date) {
    return date.children().stream().map(XmlElement::text).collect(Collectors.joining(" "));
  }
}
