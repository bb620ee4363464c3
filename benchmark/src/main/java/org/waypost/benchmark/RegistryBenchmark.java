package org.waypost.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waypost.text.PercentEncoding;

/** Importing, and then identifiers, searches and OAI-PMH pages in a large registry. */
final class RegistryBenchmark {
  private static final String HAN = "的圖書館學研究資訊台灣中國歷史文化社會教育發展分析系統管理數位典藏期刊檢索服務政策經濟科技語言港口潮汐地方清代";
  private static final Pattern TOKEN = Pattern.compile("<resumptionToken[^>]*>([^<]+)<");

  private RegistryBenchmark() {}

  static void run(Path folder, int records, String heap) throws IOException, InterruptedException {
    double tenth = load(Files.createDirectories(folder.resolve("tenth")), records / 10, heap);
    double whole = load(folder, records, heap);
    System.out.printf(
        "Import: %,d records in %.1f s, and %,d in %.1f s, which is %.1f times that%n",
        records / 10, tenth, records, whole, whole / tenth);
    List<String> ids = new ArrayList<>(Files.readAllLines(folder.resolve("identifiers")));
    Collections.shuffle(ids, new Random(1));
    Files.createDirectories(folder.resolve("holdings"));
    Files.writeString(folder.resolve("page.html"), "");
    long start = System.nanoTime();
    try (ServerProcess waypost = ServerProcess.waypost(folder, heap)) {
      while (waypost.get("/api/records?size=1").join().contains("\"partial\"")) Thread.sleep(500);
      System.out.printf(
          "The search index was built in %.0f s%n", (System.nanoTime() - start) / 1e9);
      try (ServerProcess bare =
          ServerProcess.start(heap, BareServlet.class.getName(), folder.toString())) {
        MenuBenchmark.throughput(
            "Redirects",
            new LoadGenerator(ids.stream().limit(200_000).map(id -> "/id/" + id + "?n=").toList()),
            waypost,
            bare);
      }
      for (String query :
          List.of(
              "q=",
              "q=w1",
              "q=w1+w2+w3",
              "q=w1+w2&op=or",
              "q=w1&sort=issue",
              "q=w700+w90",
              "q=的",
              "q=圖書",
              "q=圖書館學",
              "title=w1&creator=w20",
              "collection=all&page=100")) {
        TitleBenchmark.time(waypost, "/search?" + PercentEncoding.url(query));
      }
      pages(waypost);
    }
  }

  private static void pages(ServerProcess waypost) {
    String first = "/oai?verb=ListIdentifiers&metadataPrefix=oai_dc&set=all";
    String last = first;
    for (Matcher token = TOKEN.matcher(waypost.get(last).join());
        token.find();
        token = TOKEN.matcher(waypost.get(last).join())) {
      last = "/oai?verb=ListIdentifiers&resumptionToken=" + token.group(1);
    }
    TitleBenchmark.time(waypost, first);
    TitleBenchmark.time(waypost, last);
  }

  /** The seconds that a whole command takes to import that many records into a new registry. */
  private static double load(Path folder, int records, String heap)
      throws IOException, InterruptedException {
    Path batch = folder.resolve("batch.xml");
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(batch)) {
      out.write("<records>\n");
      for (int i = 0; i < records; i++) out.write(record(i, random));
      out.write("</records>\n");
    }
    long start = System.nanoTime();
    ServerProcess.importBatch(batch, folder, heap);
    return (System.nanoTime() - start) / 1e9;
  }

  /** Every other one is an article. */
  private static String record(int n, Random random) {
    String article =
        n % 2 == 0
            ? ""
            : "<journalTitle>Journal %d</journalTitle><issn>%s</issn><volume>%d</volume><issue>%d</issue><startPage>%d</startPage><doi>10.5555/%d</doi>"
                .formatted(
                    n / 4000,
                    MadeUpLibrary.issn(n / 4000),
                    n / 100 % 40 + 1,
                    n / 25 % 4 + 1,
                    n % 100 * 5,
                    n);
    StringBuilder chinese = new StringBuilder();
    for (int i = 0; i < 6; i++) {
      int at = random.nextInt(HAN.length() - 1);
      chinese.append(HAN, at, at + 2);
    }
    return "<record><title>%s</title><title>%s</title><creator>%s</creator><description>%s</description><date>%d</date><identifier>b%d</identifier><resolution>https://objects.library.example/%d.pdf</resolution>%s</record>\n"
        .formatted(
            chinese,
            words(8, random),
            words(2, random),
            words(25, random),
            1985 + n / 100 % 40,
            n,
            n,
            article);
  }

  /** By Zipf's law, so that "w1" is in most records, as "the" is. */
  private static String words(int count, Random random) {
    return Stream.generate(() -> "w" + (int) Math.pow(50_000, random.nextDouble()))
        .limit(count)
        .collect(Collectors.joining(" "));
  }
}
