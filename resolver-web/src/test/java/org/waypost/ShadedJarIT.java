package org.waypost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.Batches.ARTICLE;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.Transliterator;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waypost.text.PercentEncoding;

/**
 * The build leaves data of ICU and SQLite out of the jar. What Waypost needs must still be there.
 */
class ShadedJarIT {
  private static final Path JAR = Path.of(System.getProperty("waypost.jar"));
  private static final String HEADER =
      "publication_title\tprint_identifier\ttitle_url\tdate_first_issue_online\n";

  /** Every character of Unicode's main block of Chinese. */
  private static final List<String> HAN =
      IntStream.rangeClosed(0x4E00, 0x9FFF).mapToObj(Character::toString).toList();

  /** Sees the jar and the JDK, and so not the whole ICU that is on this test's class path. */
  @AutoClose private static URLClassLoader jar;

  @TempDir Path folder;

  @BeforeAll
  static void openJar() throws IOException {
    jar = new URLClassLoader(new URL[] {JAR.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
  }

  @BeforeEach
  void makeConfiguration() throws IOException {
    Files.createDirectories(folder.resolve("conf/holdings"));
  }

  /** The output of a command that must succeed. */
  private String waypost(String... args) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                JAR.toString()));
    command.addAll(List.of(args));
    Path output = folder.resolve("output");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("the command ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    String text = Files.readString(output);
    assertThat(process.exitValue()).as(text).isZero();
    return text;
  }

  private void hold(String title, String charset) throws IOException {
    Files.write(
        folder.resolve("conf/holdings/list.txt"),
        (HEADER + title + "\t1234-5679\thttps://held.example/\t1990\n").getBytes(charset));
  }

  private String resolveTitle(String title) throws Exception {
    return waypost("resolve", "--json", "date=2001&title=" + PercentEncoding.queryValue(title));
  }

  @Test
  void aTraditionalTitleFindsASimplifiedOne() throws Exception {
    hold("图书馆学与资讯科学", "UTF-8");
    assertThat(resolveTitle("圖書館學與資訊科學")).contains("https://held.example/");
  }

  /** Waypost's own guesses know only Western and Chinese code pages, so this one is ICU's. */
  @Test
  void theCharsetOfAJapaneseListIsDetected() throws Exception {
    String title = "みなとのれきしとくらしについてのけんきゅう";
    hold(title, "Shift_JIS");
    assertThat(resolveTitle(title)).contains("https://held.example/");
  }

  @Test
  void languageCodesAreConvertedOnTheWayThroughSqlite() throws Exception {
    Files.writeString(
        folder.resolve("batch.xml"), ARTICLE.replace("<language>chi", "<language>Swedish"));
    waypost("import", "batch.xml", "--registrant", "a");
    assertThat(waypost("export", "--format", "doaj"))
        .contains("<language>swe</language>", "<title language=\"eng\">");
  }

  @ParameterizedTest
  @CsvSource({
    "Hant-Hans, 圖書館, 图书馆",
    "Han-Latin, 圖書館, tú shū guǎn",
    "Han-Latin; Latin-ASCII, 图书馆, tu shu guan"
  })
  void aTransliteratorWorksAsInTheWholeLibrary(String id, String text, String expected)
      throws Exception {
    Class<?> type = jar.loadClass(Transliterator.class.getName());
    Object trimmed = type.getMethod("getInstance", String.class).invoke(null, id);
    Method transliterate = type.getMethod("transliterate", String.class);
    assertThat(transliterate.invoke(trimmed, text)).isEqualTo(expected);
    String many = String.join("", HAN.subList(0, 2000));
    assertThat(transliterate.invoke(trimmed, many))
        .isEqualTo(Transliterator.getInstance(id).transliterate(many));
  }

  /**
   * A collation whose data is missing falls back to another in silence, so the order is checked.
   */
  @ParameterizedTest
  @CsvSource({
    "zh-u-co-pinyin, 愛大一中",
    "zh-u-co-stroke, 一大中愛",
    "zh-Hans, 愛大一中",
    "zh-Hant, 一大中愛",
    "zh-TW, 一大中愛"
  })
  void aChineseCollatorSortsAsInTheWholeLibrary(String tag, String order) throws Exception {
    Locale locale = Locale.forLanguageTag(tag);
    @SuppressWarnings("unchecked") // ICU's Collator is a Comparator<Object>.
    Comparator<Object> trimmed =
        (Comparator<Object>)
            jar.loadClass(Collator.class.getName())
                .getMethod("getInstance", Locale.class)
                .invoke(null, locale);
    assertThat(Stream.of("中", "愛", "一", "大").sorted(trimmed)).containsExactly(order.split(""));
    assertThat(HAN.stream().sorted(trimmed).toList())
        .isEqualTo(HAN.stream().sorted(Collator.getInstance(locale)).toList());
  }

  @Test
  void sqliteHasItsLibraryForEachSupportedPlatformAndNoOther() throws IOException {
    List<String> libraries =
        Stream.of(
                "Linux/%s/libsqlitejdbc.so",
                "Linux-Musl/%s/libsqlitejdbc.so",
                "Mac/%s/libsqlitejdbc.dylib",
                "Windows/%s/sqlitejdbc.dll")
            .flatMap(
                path ->
                    Stream.of("x86_64", "aarch64").map(("org/sqlite/native/" + path)::formatted))
            .toList();
    try (ZipFile zip = new ZipFile(JAR.toFile())) {
      assertThat(zip.stream().filter(entry -> entry.getSize() > 0).map(ZipEntry::getName))
          .filteredOn(name -> name.startsWith("org/sqlite/native/"))
          .containsExactlyInAnyOrderElementsOf(libraries);
    }
  }
}
