package org.waypost.lookup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.waypost.citation.Finding;
import org.waypost.citation.FindingCode;
import org.waypost.net.FetchException;
import org.waypost.net.FetchFailure;
import org.waypost.text.Text;
import org.waypost.xml.XmlElement;
import org.waypost.xml.XmlParser;

/** Helpers for parsing the JSON and XML replies of look-up services. */
final class ReplyParsing {
  private static final Logger LOG = LoggerFactory.getLogger(ReplyParsing.class);
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int LONGEST_TITLE = 5000;

  /** Pretty-printing puts a line break between CO and its subscript. */
  private static final Pattern TAG =
      Pattern.compile("\n *+<su[bp]>|</?[A-Za-z][\\w:-]*+(?: [\\w:-]+=[^<>]*+)?/?>");

  private ReplyParsing() {}

  /** The object or array at the pointer; a reply without one is garbled. */
  static JsonNode json(byte[] reply, String pointer) throws IOException {
    JsonNode node = JSON.readTree(reply).at(pointer);
    if (!node.isContainerNode()) throw new FetchException(FetchFailure.GARBLED);
    return node;
  }

  static XmlElement xml(byte[] reply, String root) throws IOException {
    XmlElement element = XmlParser.parseIgnoringDoctype(reply);
    if (!element.name().equals(root)) throw new FetchException(FetchFailure.GARBLED);
    return element;
  }

  /** The text, or that of the first item of a list, without markup. */
  static String text(JsonNode node) {
    String text = (node.isArray() ? node.path(0) : node).asText("");
    String unescaped = Text.unescapeHtml(text.substring(0, Math.min(text.length(), LONGEST_TITLE)));
    return Text.clean(TAG.matcher(unescaped).replaceAll(""));
  }

  static Stream<JsonNode> first(int count, JsonNode list) {
    return list.valueStream().limit(count);
  }

  static String name(String family, String given) {
    return given.isEmpty() ? family : family + ", " + given;
  }

  /** The answer when a service sends the record of another identifier than was asked for. */
  static LookupAnswer mismatch(Provider provider, String asked, String sent) {
    LOG.warn(
        "{} was asked for {} and answered about {}, which was dropped",
        provider.title(),
        Text.excerpt(asked),
        Text.excerpt(sent));
    return new LookupAnswer(List.of(), Finding.of(FindingCode.LOOKUP_MISMATCH, provider.title()));
  }
}
