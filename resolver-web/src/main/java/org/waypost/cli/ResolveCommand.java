package org.waypost.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.waypost.app.Application;
import org.waypost.config.KnowledgeBase;
import org.waypost.openurl.OpenUrlException;
import org.waypost.openurl.PastedCitation;
import org.waypost.resolve.Resolution;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Wording;
import org.waypost.web.api.Json;
import org.waypost.web.api.ResolutionJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "resolve", description = "Resolves an OpenURL, and explains the answer.")
final class ResolveCommand extends BaseCommand {

  @Option(names = "--json", description = "Print JSON, one line for each OpenURL.")
  boolean json;

  @Parameters(paramLabel = "OPENURL", description = "A query or a whole URL; - reads one a line.")
  String openurl = "";

  @Override
  public Integer call() throws IOException {
    try (Application app = Application.open(loader(), data)) {
      return answerAll(app.knowledge().get());
    }
  }

  private int answerAll(KnowledgeBase base) throws IOException {
    base.problems().forEach(problem -> err().println("waypost: " + problem));
    if (!openurl.equals("-")) {
      return answer(base, openurl, "") ? 0 : 1;
    }
    boolean allRead = true;
    int number = 0;
    // Latin-1 keeps the bytes as they are, since a log of requests may mix character sets.
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(withoutMark(main().in()), ISO_8859_1));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      number++;
      if (!line.isBlank()) {
        allRead &=
            answer(
                base,
                PercentEncoding.escapeHighBytes(line.getBytes(ISO_8859_1)),
                "line " + number + ": ");
      }
    }
    return allRead ? 0 : 1;
  }

  /** Windows puts a byte order mark before a file, and may save it as UTF-16. */
  static InputStream withoutMark(InputStream in) throws IOException {
    BOMInputStream marked =
        BOMInputStream.builder()
            .setInputStream(in)
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get();
    if (!marked.hasBOM()) {
      return marked;
    }
    return ReaderInputStream.builder()
        .setReader(new InputStreamReader(marked, Charset.forName(marked.getBOMCharsetName())))
        .setCharset(UTF_8)
        .get();
  }

  private boolean answer(KnowledgeBase base, String request, String where) {
    try {
      List<Resolution> resolutions = base.resolve(PastedCitation.withoutAddress(request.strip()));
      if (json) {
        out().println(ResolutionJson.write(resolutions, Wording.ENGLISH));
      } else {
        resolutions.forEach(resolution -> out().println(ResolutionText.of(resolution)));
      }
      return true;
    } catch (OpenUrlException e) {
      if (json) {
        out().println(Json.error(e.code(), e.getMessage()));
      }
      err().println("waypost: " + where + e.getMessage());
      return false;
    }
  }
}
