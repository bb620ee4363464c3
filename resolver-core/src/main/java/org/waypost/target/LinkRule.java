package org.waypost.target;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Genre;
import org.waypost.holdings.Holding;
import org.waypost.yaml.YamlNode;

/**
 * One entry of a target's {@code links}.
 *
 * @param level where the link lands; null for {@code item}, which is whatever was cited
 * @param genres the genres that it is for; empty for all
 */
record LinkRule(
    @Nullable Level level, Set<Genre> genres, List<Condition> conditions, LinkTemplate template) {
  /** A pattern that must be found in a field. */
  record Condition(TemplateField field, Pattern pattern) {
    boolean holds(LinkInputs source) {
      String value = requireNonNullElse(field.of(source), "");
      return value.length() <= TemplateFilters.LONGEST_VALUE && pattern.matcher(value).find();
    }
  }

  static LinkRule read(YamlNode node) {
    node.allowing("level", "url", "genres", "when");
    List<Condition> conditions = new ArrayList<>();
    node.get("when")
        .map(YamlNode::pattern)
        .forEach(
            (name, pattern) -> {
              TemplateField field = TemplateField.named(name);
              if (field == null) {
                throw node.get("when")
                    .error("'" + name + "' is not a citation field or a KBART column");
              }
              conditions.add(new Condition(field, pattern));
            });
    return new LinkRule(
        node.get("level").text().equals("item") ? null : node.get("level").choice(Level.class),
        Set.copyOf(node.get("genres").list(genre -> genre.choice(Genre.class))),
        List.copyOf(conditions),
        LinkTemplate.compile(node.get("url")));
  }

  @Nullable TargetLink build(LinkInputs source, Level wanted) {
    Level lands = landing(source, wanted);
    if (lands == null || (!genres.isEmpty() && !genres.contains(source.citation().genre()))) {
      return null;
    }
    for (int i = 0; i < conditions.size(); i++) {
      if (!conditions.get(i).holds(source)) {
        return null;
      }
    }
    String url = template.build(source);
    return url == null ? null : new TargetLink(lands, url, template.text());
  }

  /** Where the link would land for this citation, or null if it is for another kind of thing. */
  private @Nullable Level landing(LinkInputs source, Level wanted) {
    if (level == null) {
      return wanted;
    }
    Holding row = source.row();
    boolean byDoi = template.required().contains("doi");
    return switch (level) {
      // An article link also serves a chapter if it needs nothing but the DOI.
      case ARTICLE ->
          wanted.isPart()
                  && (row == null || !row.isBook() || (byDoi && template.required().size() == 1))
              ? wanted
              : null;
      case CHAPTER -> wanted == Level.CHAPTER ? level : null;
      // The DOI of a chapter is not the book's.
      case BOOK -> (row == null || row.isBook()) && !(byDoi && wanted.isPart()) ? level : null;
      case ISSUE, VOLUME, JOURNAL ->
          (row == null || !row.isBook()) && !(byDoi && wanted.isPart()) ? level : null;
      case SEARCH -> level;
    };
  }
}
