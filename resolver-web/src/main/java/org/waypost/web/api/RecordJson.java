package org.waypost.web.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.waypost.citation.Issn;
import org.waypost.registry.record.ArticleDetails;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.text.Text;

/** A record in the API. Its names are promised, and so do not follow the registry's own. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record RecordJson(
    String id,
    String url,
    String registrant,
    String collection,
    String origin,
    String title,
    List<String> creators,
    String date,
    String doi,
    String journal,
    List<String> issns,
    String volume,
    String issue,
    String spage,
    String epage,
    List<String> categories,
    boolean forthcoming,
    List<Place> locations,
    String changed) {
  /** An address, and what is there. */
  public record Place(String url, String kind) {}

  public static RecordJson of(RegistryRecord item, RecordAddresses naming) {
    Metadata metadata = item.metadata();
    ArticleDetails article = requireNonNullElse(metadata.article(), ArticleDetails.NONE);
    return new RecordJson(
        item.id(),
        naming.url(item),
        item.registrant(),
        item.collection(),
        item.origin(),
        metadata.title(),
        metadata.texts(DublinCoreElement.CREATOR),
        Objects.toString(metadata.date(), ""),
        naming.doi(item),
        article.journal(),
        article.issns().stream().map(Issn::toString).toList(),
        article.volume(),
        article.issue(),
        article.firstPage(),
        article.lastPage(),
        metadata.categories(),
        metadata.forthcoming(),
        Stream.concat(
                metadata.files().stream().map(file -> new Place(naming.url(item, file), "digital")),
                metadata.locations().stream()
                    .map(each -> new Place(each.url(), Text.key(each.kind()))))
            .toList(),
        item.changed().toString());
  }
}
