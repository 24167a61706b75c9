package org.ratedocket.application.law;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.History;
import org.ratedocket.application.storage.Documents;
import org.ratedocket.application.storage.HeldFiles;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/** An administrator imports the text of a cited law. */
public final class LawImports {
  public static final Place ARTICLE = Place.of("article");
  private static final Texts LABELS = Texts.beside(LawImports.class);
  private static final Pattern NUMBER = Pattern.compile("(?=.*\\d)[\\p{L}\\d][\\p{L}\\d.:-]{0,29}");

  /**
   * How to take a file.
   *
   * @param article the number of the one article that the file is, if it does not say; or empty
   * @param encoding of a text file that is not Unicode; or empty
   * @param keep whether loaded provisions that the file lacks stay, as for a law loaded in parts
   */
  public record Options(String article, String encoding, boolean keep) {
    public static final Options NONE = new Options("", "", false);
  }

  /**
   * What an import would do.
   *
   * @param lacking the loaded provisions that the file does not have
   * @param unresolved declared citations that would open nothing
   */
  public record Preview(
      LawReader.Split split, List<Provision> lacking, List<Citation> unresolved) {}

  /** {@code warnings} says what the reader assumed or could not read. */
  public record Imported(LawVersion version, List<Text> warnings) {}

  private final Transactions transactions;
  private final LawStore store;
  private final HeldFiles heldFiles;
  private final Documents documents;
  private final History history;
  private final CitedLaws laws;
  private final LawReader reader;
  private final Clock clock;

  public LawImports(
      Transactions transactions,
      LawStore store,
      HeldFiles heldFiles,
      Documents documents,
      History history,
      CitedLaws laws,
      LawReader reader,
      Clock clock) {
    this.transactions = transactions;
    this.store = store;
    this.heldFiles = heldFiles;
    this.documents = documents;
    this.history = history;
    this.laws = laws;
    this.reader = reader;
    this.clock = clock;
  }

  /** Declines unless the caller may import this law. */
  public CitedLaws.Entry allow(Caller caller, String law) {
    caller.require(LABELS.text("verb.import"), Role.ADMIN);
    return laws.get(law);
  }

  /** Keeps a readable file for a day, so that it can be previewed and then confirmed. */
  public UUID hold(Caller caller, String law, Upload file) {
    allow(caller, law);
    read(file, Options.NONE);
    Instant now = clock.instant();
    return transactions.run(() -> heldFiles.hold("law/" + law, file, now));
  }

  public Upload held(Caller caller, String law, UUID id) {
    allow(caller, law);
    return transactions.run(() -> heldFiles.held("law/" + law, id)).orElseThrow(HeldFiles::gone);
  }

  public Preview preview(Caller caller, String law, Upload file, Options options) {
    CitedLaws.Entry entry = allow(caller, law);
    LawReader.Split split = read(file, options);
    Optional<LawVersion> loaded = transactions.run(() -> loaded(law));
    Locator locator =
        new Locator(
            Merge.of(split.provisions(), 0, loaded.filter(unused -> options.keep())).provisions());
    return new Preview(
        split,
        loaded.stream()
            .flatMap(version -> version.provisions().stream())
            .filter(Merge.notIn(split.provisions()))
            .toList(),
        entry.citations().stream()
            .filter(citation -> locator.find(citation.kind(), citation.number()).isEmpty())
            .toList());
  }

  /** Imports a held file, once. */
  public LawVersion confirm(Caller caller, String law, UUID id, Options options) {
    Upload file = held(caller, law, id);
    LawReader.Split split = read(file, options);
    return transactions.run(
        () -> {
          if (!heldFiles.release(id)) {
            throw HeldFiles.gone();
          }
          return save(caller, laws.get(law).law(), file, split, options);
        });
  }

  public Imported add(Caller caller, String law, Upload file, Options options) {
    CitedLaws.Entry entry = allow(caller, law);
    LawReader.Split split = read(file, options);
    return new Imported(
        transactions.run(() -> save(caller, entry.law(), file, split, options)), split.warnings());
  }

  private LawVersion save(
      Caller caller, Law law, Upload file, LawReader.Split split, Options options) {
    store.lock(law.id());
    Optional<LawVersion> loaded = loaded(law.id());
    int number = loaded.map(LawVersion::number).orElse(0) + 1;
    Merge text = Merge.of(split.provisions(), number, loaded.filter(unused -> options.keep()));
    LawVersion version =
        new LawVersion(
            law.id(),
            number,
            file.name(),
            documents.keep(file.content()),
            split.format(),
            clock.instant(),
            text.provisions(),
            text.origins());
    String sha256 =
        store.add(
            version,
            text.provisions().stream().map(provision -> SearchWords.of(provision.text())).toList());
    Map<String, String> details =
        Map.of(
            "version",
            String.valueOf(number),
            "file",
            file.name(),
            "sha256",
            sha256,
            "article",
            options.article(),
            "encoding",
            options.encoding(),
            "keep",
            String.valueOf(options.keep()));
    history.append(
        Library.stream(law),
        new Act("import", caller.person(), Role.ADMIN, version.importedAt(), details));
    return version;
  }

  private Optional<LawVersion> loaded(String law) {
    return store.get(law, store.latest().getOrDefault(law, 0));
  }

  private LawReader.Split read(Upload file, Options options) {
    if (!options.article().isEmpty() && !NUMBER.matcher(options.article()).matches()) {
      throw new Refusal(ARTICLE, LABELS.text("badNumber"));
    }
    LawReader.Split split =
        reader.read(file.name(), file.content(), options.encoding(), options.article());
    if (split.provisions().stream()
        .anyMatch(provision -> provision.kind() == Provision.Kind.ARTICLE)) {
      return split;
    }
    return new LawReader.Split(
        split.format(),
        split.provisions(),
        Stream.concat(split.warnings().stream(), Stream.of(LABELS.text("noArticles"))).toList());
  }
}
