package org.ratedocket.application.register;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Annals;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Standing;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/** What anyone may read. A hidden entry leaves no trace: not in a count, a search or a history. */
public final class PublicRegister {
  public static final int PAGE = 50;

  /**
   * An entry, with nothing of its filing that is private.
   *
   * @param company its name, or a text for the authority itself
   * @param main the main result as it was allowed; null unless that is a public number
   */
  public record Line(
      UUID id,
      String reference,
      FilingType type,
      Object company,
      Subject subject,
      Status outcome,
      LocalDate decidedOn,
      Standing standing,
      Disclosed.@Nullable Value main) {
    public Text title() {
      return FilingView.title(type, subject);
    }

    public boolean isAppealed() {
      return standing != Standing.STANDS;
    }
  }

  /**
   * Some of the entries that match.
   *
   * @param types those that have any public entry
   */
  public record Found(List<Line> lines, int page, int total, List<FilingType> types) {
    public boolean hasMore() {
      return page * PAGE < total;
    }
  }

  /** Something that happened to an entry. Who did it is not public. */
  public record Happened(String code, Text what, LocalDate on) {}

  /**
   * An entry in full.
   *
   * @param series the public entries for the same tariff, this one included, the latest first
   * @param seal the SHA-256 of the decision
   */
  public record Extract(
      Line line, Disclosed figures, List<Happened> history, List<Line> series, String seal) {}

  private final Archive archive;
  private final RegisterEntries entries;
  private final Catalogue catalogue;
  private final Records records;
  private final Clock clock;

  public PublicRegister(
      Archive archive, RegisterEntries entries, Catalogue catalogue, Clock clock) {
    this.archive = archive;
    this.entries = entries;
    this.catalogue = catalogue;
    this.records = new Records(archive);
    this.clock = clock;
  }

  /**
   * Searches, in the reader's language. Pages count from 1, and one beyond the end gives the last.
   *
   * @param type empty for any
   * @param words each must be in the title, the company, the matter, the year or the reference
   */
  public Found search(String type, String words, int page, Wording wording) {
    if (!type.isEmpty()) {
      catalogue.filingType(type);
    }
    List<String> wanted = List.of(plain(words).split("\\s+", -1));
    return archive
        .transactions()
        .run(
            () -> {
              List<RegisterEntry> visible = visible();
              Map<String, Object> companies = companies();
              Map<String, String> titles =
                  catalogue.filingTypes().stream()
                      .collect(
                          Collectors.toMap(FilingType::id, known -> wording.say(known.title())));
              List<RegisterEntry> matching =
                  visible.stream()
                      .filter(entry -> type.isEmpty() || entry.type().equals(type))
                      .filter(
                          entry ->
                              words.isBlank()
                                  || wanted.stream()
                                      .allMatch(
                                          plain(
                                                  String.join(
                                                      " ",
                                                      titles.get(entry.type()),
                                                      wording.say(
                                                          requireNonNull(
                                                              companies.get(entry.organisation()))),
                                                      entry.matter(),
                                                      Integer.toString(
                                                          entry.periodStart().getYear()),
                                                      entry.reference()))
                                              ::contains))
                      .toList();
              int within = Math.max(1, Math.min(page, (matching.size() + PAGE - 1) / PAGE));
              Set<String> types =
                  visible.stream().map(RegisterEntry::type).collect(Collectors.toSet());
              return new Found(
                  lines(
                      matching.stream().skip((within - 1L) * PAGE).limit(PAGE).toList(), companies),
                  within,
                  matching.size(),
                  catalogue.filingTypes().stream()
                      .filter(known -> types.contains(known.id()))
                      .toList());
            });
  }

  /** Declines in the same words whether it is missing, hidden or taken out. */
  public Extract extract(UUID id) {
    return archive
        .transactions()
        .run(
            () -> {
              List<RegisterEntry> visible = visible();
              RegisterEntry entry =
                  visible.stream()
                      .filter(known -> known.filing().equals(id))
                      .findFirst()
                      .orElseThrow(PublicRegister::missing);
              Filing filing = archive.filings().get(id).orElseThrow();
              FilingType type = catalogue.typeOf(filing.subject());
              List<Event> events = archive.history().read(Records.stream(id));
              if (!records.entry(filing, type, events).isPublic(clock.instant())) {
                throw missing();
              }
              Map<String, Object> companies = companies();
              return new Extract(
                  line(filing, companies),
                  records.disclosed(filing, type),
                  history(filing, type, events),
                  lines(visible.stream().filter(entry::continues).toList(), companies),
                  new Annals(archive).decision(filing).sha256());
            });
  }

  private List<RegisterEntry> visible() {
    Instant now = clock.instant();
    return entries.all().stream().filter(entry -> entry.isPublic(now)).toList();
  }

  private Map<String, Object> companies() {
    Map<String, Object> names = new HashMap<>();
    archive.organisations().all().forEach(company -> names.put(company.id(), company.name()));
    names.put(Subject.AUTHORITY, Records.LABELS.text("theAuthority"));
    return names;
  }

  private List<Line> lines(List<RegisterEntry> listed, Map<String, Object> companies) {
    List<UUID> ids = listed.stream().map(RegisterEntry::filing).toList();
    return archive.filings().among(ids).stream()
        .sorted(Comparator.comparing(filing -> ids.indexOf(filing.id())))
        .map(filing -> line(filing, companies))
        .toList();
  }

  private Line line(Filing filing, Map<String, Object> companies) {
    Subject subject = filing.subject();
    FilingType type = catalogue.typeOf(subject);
    Disclosed.Value main =
        type.calculator().headline() instanceof Field<?> field
                && requireNonNull(type.feeds().disclosure()).results().contains(field.name())
            ? filing
                .allowed()
                .map(headline -> new Disclosed.Value(field, headline.value()))
                .orElse(null)
            : null;
    return new Line(
        filing.id(),
        requireNonNull(filing.submission()).reference(),
        type,
        requireNonNull(companies.get(subject.organisation())),
        subject,
        filing.status(),
        LocalDate.ofInstant(filing.decision().orElseThrow().at(), type.zone()),
        filing.caseFile().standing(),
        main);
  }

  private static List<Happened> history(Filing filing, FilingType type, List<Event> events) {
    List<Map.Entry<Instant, Happened>> all = new ArrayList<>();
    all.add(
        happened(
            filing.status(), filing.status().label(), filing.decision().orElseThrow().at(), type));
    events.forEach(
        event ->
            all.add(
                happened(
                    Marking.Step.of(event),
                    Marking.Step.of(event).done(),
                    event.act().at(),
                    type)));
    filing
        .caseFile()
        .all(Paper.Mark.class)
        .forEach(
            mark ->
                all.add(
                    happened(mark.standing(), mark.standing().label(), mark.writing().at(), type)));
    return all.stream().sorted(Map.Entry.comparingByKey()).map(Map.Entry::getValue).toList();
  }

  private static Map.Entry<Instant, Happened> happened(
      Enum<?> code, Text what, Instant at, FilingType type) {
    return Map.entry(at, new Happened(Codes.of(code), what, LocalDate.ofInstant(at, type.zone())));
  }

  private static Declined missing() {
    return new Declined(Declined.Ground.NOT_FOUND, Records.LABELS.text("noSuchEntry"));
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }
}
