package org.ratedocket.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Templates name their messages as text, so the compiler cannot check them. */
class WordsTest {
  private static final Path MAIN = Path.of("src/main");
  private static final Pattern IN_TEMPLATE = Pattern.compile("\\bt:(\\w+)");
  private static final Pattern IN_CODE = Pattern.compile("Pages\\.(?:word|text)\\(\\s*\"(\\w+)\"");
  private static final Set<String> KEYS = PageLabels.keys();

  @Test
  void everyMessageThatIsAskedForExists() throws IOException {
    Stream<String> asked =
        Stream.concat(keys(IN_TEMPLATE, sources(".html")), keys(IN_CODE, sources(".java")));
    assertThat(asked.filter(key -> !key.matches("say|kept")).toList())
        .isNotEmpty()
        .isSubsetOf(KEYS);
  }

  @Test
  void everyMessageIsUsed() throws IOException {
    Set<String> inTemplates = keys(IN_TEMPLATE, sources(".html")).collect(Collectors.toSet());
    String code = sources(".java");
    assertThat(
            KEYS.stream()
                .filter(
                    key ->
                        !inTemplates.contains(key)
                            && !code.contains('"' + key.replaceAll("\\..*", ".") + '"')))
        .isEmpty();
  }

  @Test
  void noTemplateHoldsWordsOfItsOwn() throws IOException {
    String text =
        sources(".html")
            .replaceAll("(?s)\\{\\|.*?\\|}|\\{!.*?!}", "")
            .replaceAll("\\{[^{}]*}", "")
            .replaceAll("<[^<>]*>", " ")
            .replace("RateDocket", "");
    assertThat(keys(Pattern.compile("(\\p{L}{2,})"), text)).isEmpty();
  }

  private static Stream<String> keys(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1));
  }

  private static String sources(String ending) throws IOException {
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files = Files.walk(MAIN)) {
      for (Path file : files.filter(path -> path.toString().endsWith(ending)).toList()) {
        all.append(Files.readString(file));
      }
    }
    return all.toString();
  }
}
