package org.waypost.config;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;
import org.waypost.yaml.YamlNode;

/**
 * Who runs this resolver, and how its pages look.
 *
 * @param email where readers get help
 * @param baseUrl the public address, without a closing slash
 * @param colour six hexadecimal digits
 * @param links help links for the foot of each page
 */
public record Library(
    @Nullable String name,
    @Nullable String email,
    @Nullable String baseUrl,
    @Nullable String colour,
    @Nullable Logo logo,
    List<HelpLink> links) {

  public record HelpLink(String name, String url) {}

  static Library read(YamlNode node, Path folder) {
    node.allowing("name", "email", "base-url", "colour", "logo", "links", "languages");
    return new Library(
        node.get("name").ifPresent(YamlNode::text),
        node.get("email").ifPresent(YamlNode::email),
        node.get("base-url").ifPresent(Library::baseUrl),
        colour(node),
        node.get("logo").ifPresent(logo -> Logo.read(logo, folder)),
        node.get("links")
            .list(
                link ->
                    new HelpLink(
                        link.allowing("name", "url").get("name").text(), link.get("url").url())));
  }

  private static String baseUrl(YamlNode node) {
    if (!node.url().matches("[^/]+//[^/?#]+(/[\\w.~-]+)*/?")) {
      throw node.wrong("an address without a query, such as https://library.example/links");
    }
    return Text.stripEnd(node.url(), "/");
  }

  private static @Nullable String colour(YamlNode library) {
    if (!library.map(value -> true).containsKey("colour")) return null;
    // Unquoted, the # starts a comment and leaves nothing.
    String colour = library.get("colour").text("").replace("#", "");
    if (!colour.matches("(\\p{XDigit}{3}){1,2}")) {
      throw library.get("colour").error("'colour' must be in quotes, as in colour: \"#17406b\"");
    }
    return Text.lower(colour.length() == 3 ? colour.replaceAll("\\p{XDigit}", "$0$0") : colour);
  }

  /** The path of the public address: empty, or such as {@code /resolver}. */
  public String rootPath() {
    if (baseUrl == null) return "";
    int slash = baseUrl.indexOf('/', WebAddress.hostStart(baseUrl));
    return slash < 0 ? "" : baseUrl.substring(slash);
  }
}
