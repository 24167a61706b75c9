package org.ratedocket.deploy.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ratedocket.application.wording.Language;

/** A message that a language lacks would show in English, and nothing else would say so. */
class MessagesTest {
  private static final Pattern ENGLISH_BUNDLE =
      Pattern.compile(".*/org/ratedocket/.*/(?!theme\\.)[a-zA-Z-]+(_en)?\\.properties");
  private static final Pattern COMMAND_LINE_OR_DEMO =
      Pattern.compile(".*/deploy/(?!http/)\\w+/\\w+.properties");
  private static final Pattern IN_THE_LAWS_LANGUAGE =
      Pattern.compile(".*\\.term|regime\\.language");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)[,}]");

  @ParameterizedTest
  @EnumSource(names = "ENGLISH", mode = EnumSource.Mode.EXCLUDE)
  void everyMessageIsTranslatedWithItsPlaceholders(Language language) throws IOException {
    List<Path> bundles = bundles();
    List<String> faults = new ArrayList<>();
    for (Path english : bundles) {
      String name = english.getFileName().toString();
      Path other =
          english.resolveSibling(name.replaceFirst("(_en)?\\.", "_" + language.tag() + "."));
      faults(read(english), read(other)).forEach(fault -> faults.add(other + ": " + fault));
    }
    assertThat(bundles).hasSizeGreaterThan(60);
    assertThat(faults).isEmpty();
  }

  @Test
  void eachKindOfFaultIsFound() {
    assertThat(
            faults(
                Map.of(
                    "a", "A", "a.term", "T", "b", "{0} of {1}", "c", "{0}", "e", "E", "f", "{0}"),
                Map.of("b", "{0}", "c", "{0,choice,0#x", "d", "D", "e", " ", "f", "l'{0}")))
        .containsExactly(
            "a is missing",
            "b has other placeholders",
            "c is malformed",
            "d is extra",
            "e is empty");
  }

  private static List<String> faults(Map<String, String> english, Map<String, String> other) {
    Map<String, String> faults = new TreeMap<>();
    english.forEach(
        (key, message) -> {
          String translated = other.get(key);
          if (IN_THE_LAWS_LANGUAGE.matcher(key).matches()) {
            other.keySet().stream().filter(key::equals).forEach(it -> faults.put(it, "is extra"));
          } else if (translated == null) {
            faults.put(key, "is missing");
          } else if (translated.isBlank() && !message.isBlank()) {
            faults.put(key, "is empty");
          } else if (!placeholders(message).equals(placeholders(translated))) {
            faults.put(key, "has other placeholders");
          } else if (!placeholders(message).isEmpty() && !isWellFormed(translated)) {
            faults.put(key, "is malformed");
          }
        });
    other.keySet().stream()
        .filter(key -> !english.containsKey(key))
        .forEach(key -> faults.put(key, "is extra"));
    return faults.entrySet().stream().map(it -> it.getKey() + " " + it.getValue()).toList();
  }

  private static Set<String> placeholders(String message) {
    return new TreeSet<>(PLACEHOLDER.matcher(message).results().map(it -> it.group(1)).toList());
  }

  private static boolean isWellFormed(String message) {
    try {
      return !new MessageFormat(message.replace('\'', '’')).toPattern().isEmpty();
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static List<Path> bundles() throws IOException {
    List<Path> bundles = new ArrayList<>();
    try (Stream<Path> modules = Files.list(Path.of(".."))) {
      for (Path root :
          modules.map(it -> it.resolve("src/main/resources")).filter(Files::isDirectory).toList()) {
        try (Stream<Path> files = Files.walk(root)) {
          files
              .filter(file -> ENGLISH_BUNDLE.matcher(file.toString()).matches())
              .filter(file -> !COMMAND_LINE_OR_DEMO.matcher(file.toString()).matches())
              .forEach(bundles::add);
        }
      }
    }
    return bundles;
  }

  private static Map<String, String> read(Path file) throws IOException {
    Properties messages = new Properties();
    if (Files.exists(file)) {
      try (Reader reader = Files.newBufferedReader(file)) {
        messages.load(reader);
      }
    }
    Map<String, String> all = new TreeMap<>();
    messages.stringPropertyNames().forEach(key -> all.put(key, messages.getProperty(key)));
    return all;
  }
}
