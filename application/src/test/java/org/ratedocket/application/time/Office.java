package org.ratedocket.application.time;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Filings;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.History;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.application.organisation.Organisations;
import org.ratedocket.application.settings.Switchboard;
import org.ratedocket.application.settings.Switches;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Stage;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.filing.Writing;
import org.ratedocket.domain.regime.Regime;

/** An authority in memory, whose clock a test sets. Two companies file claims due on 30 June. */
public final class Office {
  public static final FilingType CLAIM = Catalogue.installed().filingType("si-postal-claim");
  public static final FilingType STUDY =
      FilingType.of(
              "study",
              CLAIM.calculator(),
              CLAIM.periodField(),
              "America/La_Paz",
              FilingType.Ending.DECIDED)
          .byAuthority()
          .with(new Stage.DecisionTime(3, CLAIM.deadline().citation()));
  public static final Caller FILER = caller("filer", "post", Role.FILER);
  public static final Caller ANALYST = caller("analyst", null, Role.ANALYST);
  public static final Caller APPROVER = caller("approver", null, Role.APPROVER);

  public final List<Filing> filings = new ArrayList<>();
  public final List<Act> acts = new ArrayList<>();
  public final Set<String> off = new HashSet<>();
  public final List<HolidayChanges.Change> holidays = new ArrayList<>();
  public final Catalogue catalogue;
  public final Archive archive;
  public final ExtensionStore extensionStore;
  private final List<Extension> extensions = new ArrayList<>();
  private Instant now = Instant.parse("2031-01-15T12:00:00Z");

  public final Clock clock =
      new Clock() {
        @Override
        public Instant instant() {
          return now;
        }

        @Override
        public ZoneId getZone() {
          return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
          return Clock.fixed(now, zone);
        }
      };

  public Office() {
    Regime regime =
        port(
            Regime.class,
            Map.of(
                "id",
                none -> "test",
                "country",
                none -> "SI",
                "filingTypes",
                none -> List.of(CLAIM, STUDY)));
    catalogue = new Catalogue(List.of(regime));
    Map<String, Instant> enrolled = Map.of(CLAIM.id(), now);
    List<Organisation> companies =
        List.of(
            new Organisation("post", "Post", 1, enrolled),
            new Organisation("rival", "Rival", 1, enrolled),
            new Organisation("other", "Other", 1, Map.of()));
    extensionStore =
        port(
            ExtensionStore.class,
            Map.of(
                "lock", subject -> null,
                "add",
                    given -> {
                      extensions.add(0, (Extension) given[0]);
                      return null;
                    },
                "until",
                    subject ->
                        extensions.stream()
                            .filter(one -> one.subject().equals(subject[0]))
                            .map(Extension::until)
                            .findFirst(),
                "of",
                    id ->
                        extensions.stream()
                            .filter(one -> one.subject().organisation().equals(id[0]))
                            .toList()));
    Transactions transactions =
        port(Transactions.class, Map.of("run", work -> ((Supplier<?>) work[0]).get()));
    History history =
        port(
            History.class,
            Map.of(
                "append",
                given -> {
                  acts.add((Act) given[1]);
                  return null;
                }));
    archive =
        archive(
            transactions,
            history,
            new Timetable(
                extensionStore,
                port(
                    HolidayChanges.class,
                    Map.of("of", country -> holidays, "stamp", none -> holidays.toString()))),
            new Switchboard(
                transactions,
                port(Switches.class, Map.of("off", none -> off)),
                history,
                catalogue,
                clock),
            port(
                Organisations.class,
                Map.of(
                    "all",
                    none -> companies,
                    "get",
                    id -> companies.stream().filter(one -> one.id().equals(id[0])).findFirst())),
            port(
                Filings.class,
                Map.of(
                    "about",
                    subject ->
                        filings.stream().filter(one -> one.subject().equals(subject[0])).toList(),
                    "openRevisions",
                    none ->
                        filings.stream()
                            .filter(one -> one.versions() > 0 && one.status().isLive())
                            .collect(Collectors.toMap(Filing::id, Filing::revision)),
                    "among",
                    ids ->
                        filings.stream()
                            .filter(one -> ((Collection<?>) ids[0]).contains(one.id()))
                            .toList(),
                    "filed",
                    asked ->
                        filings.stream()
                            .filter(one -> one.versions() > 0 && one.status() != Status.WITHDRAWN)
                            .map(Filing::subject)
                            .filter(((Collection<?>) asked[0])::contains)
                            .collect(Collectors.toSet()),
                    "select",
                    given -> select((Filings.Selection) given[0]))));
  }

  public static Caller caller(String name, String organisation, Role... roles) {
    return new Caller(new Person(name, name), Set.of(roles), organisation);
  }

  /** The post's claim for 2030, which is due on 30 June 2031 in Ljubljana. */
  public static Subject claim() {
    return new Subject(CLAIM.id(), "post", CLAIM.period("2030"));
  }

  public static Subject study() {
    return new Subject(STUDY.id(), Subject.AUTHORITY, STUDY.period("2031"));
  }

  public Office at(String instant) {
    now = Instant.parse(instant);
    return this;
  }

  public Filing draft(Subject subject) {
    return keep(Filing.start(UUID.randomUUID(), subject, FILER.person(), now));
  }

  public Filing inReview(Subject subject) {
    Filing submitted = draft(subject).submit(false, () -> "RD-2031-1", null, ANALYST.person(), now);
    return keep(subject.isDetermination() ? submitted : submitted.take(ANALYST.person()));
  }

  public Filing keep(Filing filing) {
    filings.removeIf(kept -> kept.id().equals(filing.id()));
    filings.add(filing);
    return filing;
  }

  public Writing writing() {
    return new Writing(UUID.randomUUID(), 1, "Words", List.of(), ANALYST.person(), now);
  }

  public Extensions.Granted extend(Caller caller, String until, String reasons) {
    return new Extensions(archive, extensionStore, granted -> {}, catalogue, clock)
        .grant(caller, new Extensions.Request("post", CLAIM.id(), "2030", until, reasons));
  }

  /** A port that has only these methods. */
  public static <T> T port(Class<T> type, Map<String, Function<Object[], Object>> methods) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) ->
                requireNonNull(methods.get(method.getName()), method::toString).apply(arguments)));
  }

  private List<Filing> select(Filings.Selection selection) {
    return filings.stream()
        .filter(
            one ->
                selection.organisation() == null
                    || one.subject().organisation().equals(selection.organisation()))
        .filter(
            one -> one.versions() > 0 || one.subject().organisation().equals(selection.draftsOf()))
        .filter(one -> selection.statuses().contains(one.status()))
        .toList();
  }

  /** With null for the parts that deadlines and notices do not use. */
  private static Archive archive(Object... parts) {
    Class<?>[] types =
        Stream.of(Archive.class.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    try {
      return Archive.class
          .getConstructor(types)
          .newInstance(
              Stream.of(types)
                  .map(type -> Stream.of(parts).filter(type::isInstance).findFirst().orElse(null))
                  .toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Archive", e);
    }
  }
}
