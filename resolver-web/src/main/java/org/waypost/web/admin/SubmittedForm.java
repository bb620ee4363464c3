package org.waypost.web.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jetty.util.UrlEncoded;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.PartialDate;
import org.waypost.text.Text;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;

/**
 * The fields and files of a staff request. A field in the body takes precedence over one in the
 * query.
 */
public final class SubmittedForm {
  private final Map<String, List<String>> values = new HashMap<>();
  private final List<Part> files = new ArrayList<>();

  static SubmittedForm of(Exchange exchange) throws IOException, Refusal {
    SubmittedForm form = new SubmittedForm();
    try {
      Map<String, List<String>> query = decoded(exchange.queryString());
      if (exchange.isPost() && exchange.isMultipart()) {
        form.readParts(exchange.request());
      } else if (exchange.isPost()) {
        form.values.putAll(decoded(new String(exchange.body(), UTF_8)));
      }
      query.forEach(form.values::putIfAbsent);
    } catch (IllegalArgumentException e) {
      throw new Refusal(ErrorCode.MALFORMED);
    }
    return form;
  }

  private static Map<String, List<String>> decoded(String text) {
    Map<String, List<String>> fields = new HashMap<>();
    UrlEncoded.decodeUtf8To(
        text,
        0,
        text.length(),
        (name, value) -> fields.computeIfAbsent(name, unused -> new ArrayList<>()).add(value),
        false,
        false,
        false);
    return fields;
  }

  private void readParts(HttpServletRequest request) throws IOException, Refusal {
    if (request.getContentLengthLong() > StaffRoutes.LARGEST_UPLOAD) {
      throw new Refusal(ErrorCode.UPLOAD_TOO_LARGE);
    }
    try {
      for (Part part : request.getParts()) {
        if (part.getSubmittedFileName() == null) {
          try (InputStream in = part.getInputStream()) {
            values
                .computeIfAbsent(part.getName(), unused -> new ArrayList<>())
                .add(new String(in.readAllBytes(), UTF_8));
          }
        } else if (!part.getSubmittedFileName().isEmpty()) {
          files.add(part);
        }
      }
    } catch (ServletException | IllegalStateException e) {
      throw new Refusal(ErrorCode.UPLOAD_BROKEN);
    }
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** The value as one line with its white space tidied, or the empty string if it was not sent. */
  public String get(String name) {
    return Text.clean(verbatim(name, 0));
  }

  public List<String> all(String name) {
    return values.getOrDefault(name, List.of()).stream().map(Text::clean).toList();
  }

  /** The nth value of that name, just as it was typed. */
  public String verbatim(String name, int index) {
    List<String> sent = values.getOrDefault(name, List.of());
    return index < sent.size() ? sent.get(index) : "";
  }

  long number(String name, long otherwise) {
    return get(name).matches("[0-9]{1,18}") ? Long.parseLong(get(name)) : otherwise;
  }

  @Nullable LocalDate day(String name) throws FormError {
    if (get(name).isEmpty()) {
      return null;
    }
    PartialDate date = PartialDate.parse(get(name));
    if (date == null || date.day() == 0) {
      throw new FormError("day", Text.excerpt(get(name)));
    }
    return date.firstDay();
  }

  <E extends Enum<E>> Optional<E> choice(String name, Class<E> choices) {
    return Stream.of(choices.getEnumConstants())
        .filter(each -> Text.key(each).equals(get(name)))
        .findFirst();
  }

  /** The button that was pressed. A {@code do} that names none of the actions is refused. */
  <E extends Enum<E>> E action(Class<E> actions) throws Refusal {
    return choice("do", actions).orElseThrow(() -> new Refusal(ErrorCode.MALFORMED));
  }

  List<Part> files() {
    return files;
  }

  /** An upload's name without its folders, and without what a file system would not take. */
  static String nameOf(Part file) {
    String name =
        Text.clean(file.getSubmittedFileName())
            .replaceFirst("^.*[/\\\\]", "")
            .replaceAll("[:*?\"<>|]", "_")
            .replaceFirst("^[.~]+", "");
    if (name.getBytes(UTF_8).length > 200) {
      name = Text.cut(name, 55) + name.substring(name.offsetByCodePoints(name.length(), -6));
    }
    return name.isEmpty() ? "file" : name;
  }
}
