package org.ratedocket.application.translation;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.application.reference.Supplied;
import org.ratedocket.application.wording.Language;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Supply;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/**
 * Rewords the sealed sentences that say where supplied inputs came from. The records that gave them
 * may have changed since, so each is known by its {@code origin.} message instead. One that fits no
 * message any more stays in English.
 */
record Origins(Form form) {
  private static final String PREFIX = "origin.";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
  private static final DateTimeFormatter DAY_OR_MONTH =
      DateTimeFormatter.ofPattern("[d ]MMMM uuuu", Language.ENGLISH.locale());

  Supplied reworded(Supplied sealed) {
    List<Text> labels =
        form.sections().stream()
            .flatMap(section -> section.items().stream())
            .filter(item -> sealed.inputs().contains(item.name()))
            .map(Item::label)
            .toList();
    return new Supplied(
        sealed.inputs(),
        title(sealed.title(), labels),
        Stream.concat(
                Stream.of(Texts.beside(Supply.class).bundle()), labels.stream().map(Text::bundle))
            .distinct()
            .flatMap(
                bundle ->
                    ResourceBundle.getBundle(bundle, Locale.ROOT).keySet().stream()
                        .filter(key -> key.startsWith(PREFIX))
                        .sorted()
                        .map(key -> new Text(bundle, key, List.of())))
            .flatMap(message -> filledIn(message, sealed.origin()).stream())
            .findFirst()
            .map(Wording.READER::say)
            .orElse(sealed.origin()),
        sealed.restsOn());
  }

  private static String title(String english, List<Text> labels) {
    String list = ", " + english + ", ";
    List<Text> named =
        labels.stream()
            .filter(label -> list.contains(", " + Wording.ENGLISH.say(label) + ", "))
            .sorted(
                Comparator.comparing(
                    label -> list.indexOf(", " + Wording.ENGLISH.say(label) + ", ")))
            .toList();
    return Wording.ENGLISH.say(named).equals(english) ? Wording.READER.say(named) : english;
  }

  /** The message with the arguments that give exactly this sentence. */
  private static Optional<Text> filledIn(Text message, String english) {
    String pattern = Wording.ENGLISH.say(message);
    Matcher parts =
        Pattern.compile(
                Stream.of(PLACEHOLDER.split(pattern, -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining("(.*?)")))
            .matcher(english);
    if (!parts.matches()) {
      return Optional.empty();
    }
    SortedMap<String, Object> arguments = new TreeMap<>();
    Matcher placeholder = PLACEHOLDER.matcher(pattern);
    for (int group = 1; placeholder.find(); group++) {
      arguments.put(placeholder.group(1), value(parts.group(group)));
    }
    return Optional.of(new Text(message.bundle(), message.key(), List.copyOf(arguments.values())))
        .filter(text -> Wording.ENGLISH.say(text).equals(english));
  }

  private static Object value(String english) {
    try {
      return DAY_OR_MONTH.parseBest(english, LocalDate::from, YearMonth::from);
    } catch (DateTimeParseException e) {
      return english;
    }
  }
}
