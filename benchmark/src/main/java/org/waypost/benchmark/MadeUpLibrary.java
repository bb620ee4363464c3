package org.waypost.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A library in which every journal is on three platforms. Seven packages in ten have books. */
record MadeUpLibrary(Path folder, int journals, int books, int packages) {
  static final String SETTINGS =
      """
      library: {name: Benchmark Library, email: help@library.example}
      proxy: {type: ezproxy, url: "https://login.proxy.example/login"}
      services: [{target: illiad, with: {base: "https://ill.library.example"}}]
      """;

  private static final String HEADER =
      "publication_title\tprint_identifier\tonline_identifier\tdate_first_issue_online\ttitle_url\ttitle_id\tembargo_info\tfirst_author\tpublisher_name\n";
  private static final List<String> PLATFORMS =
      List.of(
          "https://www.tandfonline.com/loi/j",
          "https://www.sciencedirect.com/science/journal/",
          "https://search.proquest.com/publication/");
  private static final List<String> WORDS =
      List.of(
          ("Alpine Botany Climate Dental Ethics Forest Genetics Hydrology Island Judicial Kinetics Labour Medieval "
                  + "Nuclear Optics Polar Quantum Rural Soil Textile Utility Veterinary Welfare Xylem Youth Zoology")
              .split(" "));

  void write(String settings) throws IOException {
    Files.createDirectories(folder.resolve("holdings"));
    int parts = Math.max(1, packages / 10);
    StringBuilder listed = new StringBuilder("packages:\n");
    for (int file = 0; file < PLATFORMS.size() * parts; file++) {
      int on = file % PLATFORMS.size();
      listed.append("  - {file: journals").append(file).append(".txt}\n");
      write(
          "journals" + file,
          IntStream.iterate(file / PLATFORMS.size(), n -> n < journals, n -> n + parts)
              .mapToObj(
                  n ->
                      String.join(
                          "\t",
                          title(n),
                          issn(n),
                          issn(n + 4_000_000),
                          Integer.toString(1940 + (n + 23 * on) % 70),
                          PLATFORMS.get(on) + n,
                          "j" + n,
                          on == 2 ? "P1Y" : "",
                          "",
                          "House " + n % 200)));
    }
    for (int part = 0; part < Math.min(7 * parts, books); part++) {
      listed.append("  - {file: books").append(part).append(".txt}\n");
      write(
          "books" + part,
          IntStream.iterate(part, n -> n < books, n -> n + 7 * parts)
              .mapToObj(
                  n ->
                      String.join(
                          "\t",
                          "Essays in " + title(n),
                          isbn(n),
                          isbn(n + 400_000_000),
                          "",
                          "https://www.taylorfrancis.com/books/" + isbn(n),
                          isbn(n),
                          "",
                          "Writer" + n % 50_000,
                          "House " + n % 200)));
    }
    Files.writeString(folder.resolve("waypost.yaml"), settings + listed);
  }

  /** Adds a journal to the first package, and returns a request for it. */
  String addJournal(int number) throws IOException {
    String issn = issn(journals + number);
    Files.writeString(
        folder.resolve("holdings/journals0.txt"),
        String.join(
            "\t", "Newcomer " + number, issn, "", "1990", PLATFORMS.get(0), "new", "", "", "\n"),
        StandardOpenOption.APPEND);
    return "/sfxmenu?issn=" + issn;
  }

  /** Registers articles of the library's own journals, which no request cites. */
  void register(int records, String heap) throws IOException, InterruptedException {
    Path batch =
        Files.write(
            folder.resolve("articles.csv"),
            Stream.concat(
                    Stream.of("title,journalTitle,issn,volume,startPage,date,resolution"),
                    IntStream.range(0, records)
                        .mapToObj(
                            n ->
                                "%s,House Journal %d,%s,%d,%d,2015,https://press.example/%5$d"
                                    .formatted(
                                        title(n),
                                        n % 20,
                                        issn(8_000_000 + n % 20),
                                        1 + n / 200,
                                        n)))
                .toList());
    ServerProcess.importBatch(batch, folder, heap);
  }

  private void write(String id, Stream<String> rows) throws IOException {
    try (BufferedWriter out = Files.newBufferedWriter(folder.resolve("holdings/" + id + ".txt"))) {
      out.write(HEADER);
      for (Iterator<String> each = rows.iterator(); each.hasNext(); ) {
        out.append(each.next()).append('\n');
      }
    }
  }

  /** A request for the menu: mostly articles by ISSN, some by title alone, and some chapters. */
  String request(Random random) {
    int kind = random.nextInt(10);
    String rest =
        "&rft.date="
            + (2000 + random.nextInt(25))
            + "&rft.spage=41&rft.aulast=Okafor&rft.atitle=Salt+marshes+and+their+neighbours+";
    if (kind == 0 && books > 0) {
      return "/sfxmenu?url_ver=Z39.88-2004&rft.genre=bookitem&rft.isbn="
          + isbn(random.nextInt(books))
          + rest;
    }
    int n = random.nextInt(journals);
    return "/sfxmenu?url_ver=Z39.88-2004&rfr_id=info%3Asid%2Findex.example&rft.genre=article&rft.jtitle="
        + title(n).replace(' ', '+')
        + (kind == 1 ? "" : "&rft.issn=" + issn(n))
        + "&rft.volume=31&rft.issue=4&rft_id=info%3Adoi%2F10.5555%2Fj"
        + n
        + rest;
  }

  static String title(int number) {
    StringJoiner title = new StringJoiner(" ");
    for (int i = 0, n = number; i < 5; i++, n /= WORDS.size()) {
      title.add(WORDS.get(n % WORDS.size()));
    }
    return title.toString();
  }

  static String issn(int number) {
    String digits = Integer.toString(1_000_000 + number);
    int check =
        Math.floorMod(
            -IntStream.range(0, 7).map(i -> (digits.charAt(i) - '0') * (8 - i)).sum(), 11);
    return digits.substring(0, 4) + "-" + digits.substring(4) + "0123456789X".charAt(check);
  }

  private static String isbn(int number) {
    String digits = Long.toString(978_100_000_000L + number);
    return digits
        + Math.floorMod(
            -IntStream.range(0, 12).map(i -> (digits.charAt(i) - '0') * (1 + i % 2 * 2)).sum(), 10);
  }
}
