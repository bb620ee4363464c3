package org.waypost;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waypost.yaml.Folders;

/**
 * Guards the Java API. Each file in {@code src/test/api} lists what one release promised, and is
 * never changed afterwards.
 */
class ReleasedApiTest {
  private static final Pattern OUR_TYPE = Pattern.compile("org\\.waypost\\.[\\w.$]+");
  private static final Pattern TABLE_ROW =
      Pattern.compile("(?m)^\\| `(org\\.waypost\\.\\w+)` \\|(.*)");
  private static final Pattern CODE = Pattern.compile("`([\\w.]+)`");

  static Stream<String> promisedTypes() throws IOException {
    return promised().keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("promisedTypes")
  void aPromisedTypeKeepsEveryPromisedSignature(String name) throws Exception {
    assertThat(signatures(Class.forName(name))).containsAll(promised().get(name));
  }

  @Test
  void everyTypeInAPromisedSignatureIsPromisedToo() throws IOException {
    assertThat(
            promised().values().stream()
                .flatMap(List::stream)
                .flatMap(signature -> OUR_TYPE.matcher(signature).results())
                .map(MatchResult::group))
        .isNotEmpty()
        .isSubsetOf(promised().keySet());
  }

  @Test
  void theManualListsExactlyThePromisedTypes() throws IOException {
    Stream<String> listed =
        TABLE_ROW
            .matcher(Files.readString(Path.of("../docs/api.md")))
            .results()
            .flatMap(
                row ->
                    CODE.matcher(row.group(2))
                        .results()
                        .map(type -> row.group(1) + "." + type.group(1).replace('.', '$')));
    assertThat(listed).containsExactlyInAnyOrderElementsOf(promised().keySet());
  }

  /** The signatures of all releases. In a file, they stand indented under their type's name. */
  private static Map<String, List<String>> promised() throws IOException {
    Map<String, List<String>> byType = new TreeMap<>();
    for (Path release : Folders.files(Path.of("src/test/api"))) {
      List<String> signatures = new ArrayList<>();
      for (String line : Files.readAllLines(release)) {
        if (line.startsWith("  ")) {
          signatures.add(line.strip());
        } else if (OUR_TYPE.matcher(line).matches()) {
          signatures = byType.computeIfAbsent(line, unused -> new ArrayList<>());
        }
      }
    }
    return byType;
  }

  /** What a caller's code can depend on: the kind of type, and its public members. */
  private static List<String> signatures(Class<?> type) {
    List<String> all = new ArrayList<>();
    if (Modifier.isPublic(type.getModifiers())) all.add("public");
    for (Class<?> parent = type.getSuperclass(); parent != null; parent = parent.getSuperclass()) {
      all.add("extends " + parent.getName());
    }
    Stream.of(type.getConstructors()).forEach(each -> all.add("new" + parameters(each)));
    Stream.of(type.getFields()).forEach(each -> all.add(member(each, each.getGenericType())));
    Stream.of(type.getMethods())
        .forEach(each -> all.add(member(each, each.getGenericReturnType()) + parameters(each)));
    return all;
  }

  private static String member(Member member, Type type) {
    return (Modifier.isStatic(member.getModifiers()) ? "static " : "")
        + type.getTypeName()
        + " "
        + member.getName();
  }

  private static String parameters(Executable call) {
    String thrown = names(call.getGenericExceptionTypes());
    return "("
        + names(call.getGenericParameterTypes())
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(", "));
  }
}
