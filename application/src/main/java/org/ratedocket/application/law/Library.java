package org.ratedocket.application.law;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Cited;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.History;
import org.ratedocket.application.storage.Documents;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/** Anyone who has signed in reads and searches the legal texts. */
public final class Library {
  public static final int MOST_HITS = 50;
  private static final int MOST_WORDS = 12;
  private static final Texts LABELS = Texts.beside(Library.class);

  /**
   * A cited law.
   *
   * @param latest the number of its latest version; 0 until a text is loaded
   */
  public record Listed(Law law, List<Text> regimes, int latest) {}

  /** A place in one version of a law. */
  public record Found(LawVersion version, Spot spot) {
    public Provision provision() {
      return version.provisions().get(spot.provision());
    }
  }

  /** A provision that matches a search. */
  public record Hit(Law law, Found found, List<Excerpt.Piece> excerpt) {}

  /** {@code more} if there are hits beyond these. */
  public record Hits(List<Hit> best, boolean more) {}

  private final Transactions transactions;
  private final LawStore store;
  private final Documents documents;
  private final History history;
  private final CitedLaws laws;
  private final Shelf shelf;

  public Library(
      Transactions transactions,
      LawStore store,
      Documents documents,
      History history,
      CitedLaws laws) {
    this.transactions = transactions;
    this.store = store;
    this.documents = documents;
    this.history = history;
    this.laws = laws;
    this.shelf = new Shelf(store);
  }

  /** The law is no secret: a caller is asked for only because there is none before signing in. */
  public List<Listed> list(Caller caller) {
    Map<String, Integer> latest = transactions.run(store::latest);
    return laws.all().stream()
        .map(
            entry ->
                new Listed(
                    entry.law(),
                    entry.regimes().stream().map(Regime::title).toList(),
                    latest.getOrDefault(entry.law().id(), 0)))
        .toList();
  }

  public Listed get(Caller caller, String id) {
    Law law = laws.get(id).law();
    return list(caller).stream()
        .filter(listed -> listed.law().equals(law))
        .findFirst()
        .orElseThrow();
  }

  /** The latest if {@code number} is 0. */
  public LawVersion version(Caller caller, String law, int number) {
    return open(caller, law, number).version();
  }

  /** The file as it was imported. */
  public Upload file(Caller caller, String law, int number) {
    LawVersion version = version(caller, law, number);
    return new Upload(version.file(), transactions.run(() -> documents.read(version.sha256())));
  }

  public List<Event> history(Caller caller, String law) {
    caller.require(LABELS.text("verb.history"), Role.ADMIN, Role.AUDITOR);
    return transactions.run(() -> history.read(stream(laws.get(law).law())));
  }

  /** Looks up any number of citations in the texts as they stand now. */
  public Function<Cited, Optional<Found>> finder(Caller caller) {
    Map<String, Integer> latest = transactions.run(store::latest);
    Map<String, Shelf.Opened> opened = new HashMap<>();
    return cited ->
        Optional.ofNullable(latest.get(cited.law()))
            .map(
                number ->
                    opened.computeIfAbsent(
                        cited.law(), law -> transactions.run(() -> shelf.open(law, number))))
            .flatMap(
                text ->
                    text.locator()
                        .find(cited.kind(), cited.number())
                        .map(spot -> new Found(text.version(), spot)));
  }

  /** Declines if the version does not hold the provision. */
  public Found find(Caller caller, String law, int version, Citation.Kind kind, String number) {
    Shelf.Opened text = open(caller, law, version);
    return text.locator()
        .find(kind, number)
        .map(spot -> new Found(text.version(), spot))
        .orElseThrow(() -> new Declined(Declined.Ground.NOT_FOUND, LABELS.text("noProvision")));
  }

  /** In the latest versions; of all laws if {@code law} is empty. */
  public Hits search(Caller caller, String query, String law) {
    List<String> words = SearchWords.of(query).stream().distinct().toList();
    if (words.isEmpty() || words.size() > MOST_WORDS) {
      throw new Refusal(Place.of("q"), LABELS.text("wordsNeeded", MOST_WORDS));
    }
    Set<String> within =
        (law.isEmpty() ? laws.all().stream() : Stream.of(laws.get(law)))
            .map(entry -> entry.law().id())
            .collect(Collectors.toSet());
    return transactions.run(
        () -> {
          List<LawStore.Match> matches = store.search(words, within, MOST_HITS + 1);
          return new Hits(
              matches.stream().limit(MOST_HITS).map(match -> hit(match, words)).toList(),
              matches.size() > MOST_HITS);
        });
  }

  /** The text's tables beside the parameters that cite it. */
  public Comparison compare(Caller caller, String law, int number) {
    CitedLaws.Entry entry = laws.get(law);
    return Comparison.of(
        version(caller, law, number).provisions(), law, entry.parameters(), Wording.READER);
  }

  static String stream(Law law) {
    return "law/" + law.id();
  }

  private Shelf.Opened open(Caller caller, String law, int number) {
    int latest = get(caller, law).latest();
    return transactions.run(() -> shelf.open(law, number == 0 ? latest : number));
  }

  private Hit hit(LawStore.Match match, List<String> words) {
    LawVersion version = shelf.open(match.law(), match.version()).version();
    Excerpt excerpt = Excerpt.of(version.provisions().get(match.provision()), words);
    return new Hit(
        laws.get(match.law()).law(),
        new Found(version, new Spot(match.provision(), excerpt.passage())),
        excerpt.pieces());
  }
}
