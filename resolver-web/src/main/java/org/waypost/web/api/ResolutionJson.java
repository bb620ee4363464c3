package org.waypost.web.api;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Isbn;
import org.waypost.citation.Issn;
import org.waypost.openurl.Context;
import org.waypost.resolve.Exclusion;
import org.waypost.resolve.Resolution;
import org.waypost.resolve.Service;
import org.waypost.text.Phrase;
import org.waypost.text.Text;
import org.waypost.text.Wording;

/** One resolution as docs/api.md describes it. These names are promised; those of core are not. */
public record ResolutionJson(
    CitationJson citation,
    ContextJson context,
    List<FindingJson> findings,
    List<ServiceJson> services,
    List<ExclusionJson> excluded,
    @Nullable String heldYears,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean pending,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean partial) {

  record Answer(List<ResolutionJson> results) {}

  record CitationJson(
      String genre,
      @JsonAnyGetter Map<String, String> tags,
      @Nullable String date,
      List<String> issns,
      List<String> isbns,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> authors,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> otherIdentifiers,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean retracted) {}

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record ContextJson(
      String version,
      @Nullable String referrer,
      @Nullable String pid,
      @Nullable String id,
      @Nullable String timestamp,
      List<String> referringEntity,
      List<String> requester,
      List<String> resolver,
      List<String> serviceTypes) {}

  record FindingJson(String code, @Nullable String tag, String message) {}

  record ServiceJson(
      String type,
      String level,
      boolean certain,
      String name,
      @Nullable String target,
      @JsonProperty("package") @Nullable String packageId,
      String url,
      @Nullable String coverage,
      @Nullable String doubt,
      @Nullable String heldAs,
      @Nullable String listedAs,
      @Nullable String note,
      @Nullable String outage,
      boolean free,
      @Nullable String version) {}

  record ExclusionJson(
      @JsonProperty("package") @Nullable String packageId,
      String name,
      String type,
      String reason,
      String message) {}

  public static String write(List<Resolution> resolutions, Wording words) {
    return Json.of(new Answer(resolutions.stream().map(each -> of(each, words)).toList()));
  }

  private static ResolutionJson of(Resolution from, Wording words) {
    return new ResolutionJson(
        citation(from.citation(), from.retracted()),
        context(from.context()),
        from.findings().stream()
            .map(each -> new FindingJson(each.code(), each.tag(), words.say(each.message())))
            .toList(),
        from.services().stream().map(each -> service(each, words)).toList(),
        from.excluded().stream().map(each -> exclusion(each, words)).toList(),
        say(from.heldYears(), words),
        from.pending(),
        from.partial());
  }

  private static CitationJson citation(Citation from, boolean retracted) {
    Map<String, String> tags = new LinkedHashMap<>();
    from.tags().forEach((tag, value) -> tags.put(tag.key(), value));
    return new CitationJson(
        from.genre().key(),
        tags,
        Objects.toString(from.date(), null),
        from.issns().stream().map(Issn::toString).toList(),
        from.isbns().stream().map(Isbn::toString).toList(),
        from.authors(),
        from.otherIdentifiers(),
        retracted);
  }

  private static ContextJson context(Context from) {
    return new ContextJson(
        from.version(),
        from.referrer(),
        from.pid(),
        from.id(),
        from.timestamp(),
        from.referringEntity(),
        from.requester(),
        from.resolver(),
        from.serviceTypes());
  }

  private static ServiceJson service(Service from, Wording words) {
    return new ServiceJson(
        from.type().key(),
        from.level().key(),
        from.certain(),
        from.name(),
        from.target(),
        from.packageId(),
        from.url(),
        say(from.coverage(), words),
        say(from.doubt(), words),
        from.heldAs(),
        say(from.listedAs(), words),
        from.note(),
        from.outage(),
        from.free(),
        from.version() == null ? null : Text.key(from.version()));
  }

  private static ExclusionJson exclusion(Exclusion from, Wording words) {
    return new ExclusionJson(
        from.packageId(),
        from.name(),
        from.type().key(),
        Text.key(from.reason()),
        words.say(from.message()));
  }

  private static @Nullable String say(@Nullable Phrase phrase, Wording words) {
    return phrase == null ? null : words.say(phrase);
  }
}
