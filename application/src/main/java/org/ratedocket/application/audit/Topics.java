package org.ratedocket.application.audit;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Annals;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Recorded;
import org.ratedocket.application.law.CitedLaws;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Verdict;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/** Puts streams and acts into words. One that has no message yet is named after its code. */
public final class Topics {
  static final String ORGANISATION = "organisation/";
  static final String ACCOUNT = "account/";
  static final String FILINGS = "filing";

  private static final Wording WORDING = Wording.READER;
  private static final Pattern FILING =
      Pattern.compile(
          "(?:access/|register/)?filing/(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})(?:/.*)?");

  private static final Pattern POSTING = Pattern.compile("[A-Z]+-\\d{4}-\\d+");

  private final Evidence evidence;
  private final Map<String, Text> names = new HashMap<>();

  public Topics(Evidence evidence, Catalogue catalogue, CitedLaws laws) {
    this.evidence = evidence;
    catalogue.datasets().forEach(dataset -> names.put("dataset/" + dataset.id(), dataset.label()));
    laws.all().forEach(entry -> names.put("law/" + entry.law().id(), entry.law().name()));
    catalogue.regimes().forEach(regime -> names.put("regime/" + regime.id(), regime.title()));
    catalogue.filingTypes().forEach(type -> names.put("type/" + type.id(), type.title()));
  }

  public static String kindLabel(String kind) {
    return words("kind.", kind);
  }

  public static String actionLabel(String action) {
    return Codes.find(Action.class, action)
        .map(known -> WORDING.say(known.done()))
        .orElseGet(() -> words("act.", action));
  }

  /** The gist of an act's details, without ids or hashes. */
  List<String> gist(Act act) {
    List<String> said = new ArrayList<>();
    Function<String, Optional<String>> given =
        key -> Optional.ofNullable(act.details().get(key)).filter(value -> !value.isBlank());
    given
        .apply("verdict")
        .flatMap(code -> Codes.find(Verdict.class, code))
        .ifPresent(verdict -> said.add(WORDING.say(verdict.label())));
    given
        .apply("version")
        .ifPresent(
            number ->
                said.add(
                    say(
                        act.name().equals(Checkpoint.KIND) ? "sealed.checkpoint" : "sealed.version",
                        number)));
    given.apply("number").filter(POSTING.asMatchPredicate()).ifPresent(said::add);
    given.apply("regime").flatMap(id -> name("regime/" + id)).ifPresent(said::add);
    given.apply("type").flatMap(id -> name("type/" + id)).ifPresent(said::add);
    given
        .apply(Keys.FINGERPRINT)
        .flatMap(unused -> given.apply("number"))
        .ifPresent(number -> said.add(say("gist.key", number)));
    given
        .apply("discrepancies")
        .filter(count -> count.matches("\\d{1,9}"))
        .ifPresent(count -> said.add(say("gist.discrepancies", Integer.valueOf(count))));
    given
        .apply("reason")
        .ifPresent(
            reason -> said.add(act.name().equals("refuse") ? say("gist.told", reason) : reason));
    Stream.of("claim", "name", "analystName", "file", "file.1", "reasons", "text")
        .map(given)
        .flatMap(Optional::stream)
        .forEach(said::add);
    return said;
  }

  /** Needs a transaction. It asks once for each kind of stream. */
  Map<String, Topic> of(Set<String> streams) {
    List<UUID> filings = streams.stream().flatMap(stream -> filing(stream).stream()).toList();
    Map<UUID, Holdings.Docketed> docketed =
        filings.isEmpty() ? Map.of() : evidence.holdings().docketed(filings);
    Map<String, String> stored = new HashMap<>();
    if (streams.stream().anyMatch(stream -> stream.startsWith(ORGANISATION))) {
      evidence
          .archive()
          .organisations()
          .all()
          .forEach(company -> stored.put(ORGANISATION + company.id(), company.name()));
    }
    List<String> runs =
        streams.stream().filter(stream -> stream.startsWith("billing-run/")).toList();
    if (!runs.isEmpty()) {
      evidence
          .holdings()
          .beginnings(runs)
          .forEach(first -> run(first).ifPresent(name -> stored.put(first.stream(), name)));
    }
    return streams.stream()
        .collect(Collectors.toMap(stream -> stream, stream -> of(stream, docketed, stored)));
  }

  private Topic of(
      String stream, Map<UUID, Holdings.Docketed> docketed, Map<String, String> stored) {
    Optional<UUID> filing = filing(stream);
    String kind =
        filing.filter(id -> stream.equals(Annals.deliberation(id))).isPresent()
            ? "deliberation"
            : stream.split("/", 2)[0];
    if (filing.isPresent()) {
      return Optional.ofNullable(docketed.get(filing.get()))
          .map(
              known ->
                  new Topic(
                      kind,
                      say("topic.filing", known.reference(), known.organisationName()),
                      known.reference(),
                      filing.get()))
          .orElseGet(() -> new Topic(kind, say("topic.noReference"), null, null));
    }
    String key = stream.substring(stream.indexOf('/') + 1);
    Optional<String> name =
        switch (kind) {
          case "organisation", "billing-run" -> Optional.ofNullable(stored.get(stream));
          case "operator" -> Optional.of(key);
          case "account" ->
              name("regime/" + key.split("/", 2)[0])
                  .map(regime -> say("topic.account", key.substring(key.indexOf('/') + 1), regime));

          default -> name(stream);
        };
    return new Topic(kind, name.orElse(""), null, null);
  }

  /** As its first event describes it. */
  private Optional<String> run(Recorded first) {
    return first
        .open(evidence.notary().json())
        .map(event -> event.act().details())
        .filter(begun -> begun.getOrDefault("month", "").matches("\\d{4}-(0[1-9]|1[0-2])"))
        .map(
            begun ->
                say(
                    "topic.run",
                    begun.getOrDefault("number", ""),
                    name("regime/" + begun.get("regime")).orElse(""),
                    YearMonth.parse(begun.getOrDefault("month", ""))));
  }

  static Optional<UUID> filing(String stream) {
    return Optional.of(FILING.matcher(stream))
        .filter(Matcher::matches)
        .map(match -> UUID.fromString(match.group(1)));
  }

  private Optional<String> name(String key) {
    return Optional.ofNullable(names.get(key)).map(WORDING::say);
  }

  private static String say(String key, Object... arguments) {
    return WORDING.say(Labels.text(key, arguments));
  }

  private static String words(String prefix, String code) {
    String spaced = code.replaceAll("(\\p{Lu})", " $1").replace('-', ' ').toLowerCase(Locale.ROOT);
    return WORDING
        .find(Labels.text(prefix + code))
        .orElseGet(
            () ->
                spaced.isEmpty()
                    ? ""
                    : Character.toUpperCase(spaced.charAt(0)) + spaced.substring(1));
  }
}
