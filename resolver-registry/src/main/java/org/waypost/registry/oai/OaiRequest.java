package org.waypost.registry.oai;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waypost.text.Text;

/** A validated OAI-PMH request: its verb, and the arguments that the verb allows. */
record OaiRequest(Verb verb, Map<String, String> arguments) {
  static final String TOKEN = "resumptionToken";
  static final String PREFIX = "metadataPrefix";

  private static final String WORD = "[\\w.!~*'()-]++";
  private static final Pattern SET = Pattern.compile(WORD + "(?::" + WORD + ")*+");
  private static final Pattern DAY_OR_SECOND =
      Pattern.compile("(?!0000)[0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9]{2}:[0-9]{2}:[0-5][0-9]Z)?");

  enum Verb {
    IDENTIFY("Identify", "", ""),
    LIST_METADATA_FORMATS("ListMetadataFormats", "", "identifier"),
    LIST_SETS("ListSets", "", TOKEN),
    GET_RECORD("GetRecord", "identifier " + PREFIX, ""),
    LIST_IDENTIFIERS("ListIdentifiers", PREFIX, "from until set " + TOKEN),
    LIST_RECORDS("ListRecords", PREFIX, "from until set " + TOKEN);

    final String word;
    private final String required;
    private final String optional;

    Verb(String word, String required, String optional) {
      this.word = word;
      this.required = required;
      this.optional = optional;
    }
  }

  /** Reads a query. Unlike in an OpenURL, nothing is repaired: the protocol names each fault. */
  static OaiRequest read(String query) throws OaiError {
    Map<String, List<String>> sent = new LinkedHashMap<>();
    for (String pair : query.split("&", -1)) {
      String key = Text.before(pair, '=');
      if (!pair.isEmpty()) {
        sent.computeIfAbsent(decoded(key), unused -> new ArrayList<>())
            .add(decoded(pair.substring(Math.min(pair.length(), key.length() + 1))));
      }
    }
    List<String> verbs = requireNonNullElse(sent.remove("verb"), List.of());
    Verb verb =
        Stream.of(Verb.values())
            .filter(each -> verbs.equals(List.of(each.word)))
            .findFirst()
            .orElseThrow(
                () ->
                    new OaiError(
                        OaiError.Code.BAD_VERB,
                        "Send one verb: "
                            + Stream.of(Verb.values())
                                .map(each -> each.word)
                                .collect(Collectors.joining(", "))
                            + "."));
    List<String> allowed = List.of((verb.required + " " + verb.optional).strip().split(" "));
    Map<String, String> arguments = new LinkedHashMap<>();
    for (Map.Entry<String, List<String>> each : sent.entrySet()) {
      String key = each.getKey();
      if (key.isEmpty() || !allowed.contains(key)) {
        throw OaiError.badArgument(verb.word + " takes no argument '" + Text.excerpt(key) + "'.");
      }
      if (each.getValue().size() > 1) throw OaiError.badArgument(key + " is given more than once.");
      if (!isWellFormed(key, each.getValue().get(0))) {
        throw OaiError.badArgument(
            "'" + Text.excerpt(each.getValue().get(0)) + "' is no legal value of " + key + ".");
      }
      arguments.put(key, each.getValue().get(0));
    }
    if (arguments.containsKey(TOKEN) && arguments.size() > 1) {
      throw OaiError.badArgument("A resumptionToken must be the only argument.");
    }
    for (String key : verb.required.split(" ", -1)) {
      if (!key.isEmpty() && !arguments.containsKey(key) && !arguments.containsKey(TOKEN)) {
        throw OaiError.badArgument(verb.word + " needs " + key + ".");
      }
    }
    OaiRequest request = new OaiRequest(verb, arguments);
    if (arguments.containsKey("from") && arguments.containsKey("until")) {
      if (request.get("from").length() != request.get("until").length()) {
        throw OaiError.badArgument("from and until must both be days, or both be seconds.");
      }
      if (request.from() >= request.before()) {
        throw OaiError.badArgument("from is later than until.");
      }
    }
    return request;
  }

  private static String decoded(String text) {
    return URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
  }

  private static boolean isWellFormed(String key, String value) {
    try {
      return switch (key) {
        case "from", "until" ->
            DAY_OR_SECOND.matcher(value).matches() && start(value).isAfter(Instant.MIN);
        case "set" -> SET.matcher(value).matches();
        case PREFIX -> value.matches(WORD);
        // The reply echoes the identifier in an attribute that the schema requires to be a URI.
        case "identifier" ->
            !new URI(value).toString().isEmpty()
                && value.indexOf('[') < 0
                && value.indexOf(']') < 0;
        default -> !value.isEmpty();
      };
    } catch (DateTimeParseException | URISyntaxException e) {
      return false;
    }
  }

  private static Instant start(String time) {
    return Instant.parse(time.contains("T") ? time : time + "T00:00:00Z");
  }

  String get(String key) {
    return arguments.getOrDefault(key, "");
  }

  long from() {
    return get("from").isEmpty() ? 0 : start(get("from")).toEpochMilli();
  }

  /** The first millisecond after {@code until}, which takes in all of its day or second. */
  long before() {
    String until = get("until");
    return until.isEmpty()
        ? Long.MAX_VALUE
        : start(until).plusSeconds(until.contains("T") ? 1 : 86_400).toEpochMilli();
  }
}
