package org.ratedocket.deploy.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.application.history.Head;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Subject;

/** An original under another company, period, people and time, with every hash worked out anew. */
final class FilingCopy {
  /** Where and when a copy is set. {@code reference} is null for one that was never submitted. */
  record Setting(
      int company, Period period, String matter, String reference, Instant began, Instant ended) {}

  private static final Pattern FOLLOWS = Pattern.compile("(?<=\"follows\":\")\\d+");
  private static final Pattern STATE = Pattern.compile("(?<=\"state\":\")\\w+");
  private static final Map<String, DemoAccount> ACCOUNTS =
      Stream.of(DemoAccount.values())
          .collect(Collectors.toMap(DemoAccount::id, account -> account));

  private final Original original;
  private final Setting setting;
  private final long mask;
  private final int moreEdits;
  private final Map<String, String> hashes = new HashMap<>();
  private final Map<String, Person> people = new HashMap<>();

  /** It has at least so many events: its draft is saved more often than the original's was. */
  FilingCopy(Original original, Setting setting, int events, Random random) {
    this.original = original;
    this.setting = setting;
    this.mask = random.nextLong();
    this.moreEdits = Math.max(0, events - original.events().size());
  }

  String id() {
    return id(original.id().toString());
  }

  void writeFiling(CopiedRows rows) {
    Map<String, Object> was = original.columns();
    Person analyst = original.hasAnalyst() ? person((String) was.get("analyst_id")) : null;
    rows.add(
        "filing (id, type, organisation, period_length, period_start, matter, started_at, status, revision, reference, course,"
            + " analyst_id, analyst_name, late, first_submitted_at, submitted_at, decided_at, first_published, conditions_until)",
        id(),
        original.type().id(),
        organisation(),
        setting.period().length(),
        setting.period().start(),
        setting.matter(),
        setting.began(),
        original.status(),
        original.events().size() + moreEdits,
        setting.reference(),
        original.course().fill(this::replace),
        analyst == null ? null : analyst.id(),
        analyst == null ? null : analyst.name(),
        was.get("late"),
        moment((Instant) was.get("first_submitted_at")),
        moment((Instant) was.get("submitted_at")),
        moment((Instant) was.get("decided_at")),
        was.get("first_published"),
        day(was.get("conditions_until")));
  }

  /** The last event vouches for the filing's row by its fingerprint. */
  void writeTheRest(CopiedRows rows, String fingerprint) {
    rows.add("draft (filing, document)", id(), original.draft());
    for (int at = 0; at < original.versions().size(); at++) {
      Original.Sealed version = original.versions().get(at);
      rows.add(
          "version (filing, number, document, sha256)",
          id(),
          at + 1,
          seal(version),
          hashes.get(version.sha256()));
    }
    if (original.decision() != null) {
      rows.add(
          "decision (filing, document, sha256)",
          id(),
          seal(original.decision()),
          hashes.get(original.decision().sha256()));
    }
    writeEvents(rows, fingerprint);
    original.notices().forEach(notice -> writeNotice(rows, notice));
  }

  private void writeEvents(CopiedRows rows, String fingerprint) {
    List<Original.Happened> events = new ArrayList<>(original.events());
    events.addAll(1, Collections.nCopies(moreEdits, events.get(1)));
    Map<String, Head> heads = new HashMap<>();
    for (int at = 0; at < events.size(); at++) {
      Original.Happened event = events.get(at);
      String stream = "filing/" + id() + (event.internal() ? "/deliberation" : "");
      String content = event.content().fill(this::replace);
      if (event.internal()) {
        content =
            FOLLOWS
                .matcher(content)
                .replaceFirst(
                    count -> Integer.toString(Integer.parseInt(count.group()) + moreEdits));
      }
      if (at == events.size() - 1) {
        content = STATE.matcher(content).replaceFirst(fingerprint);
      }
      Head before = heads.getOrDefault(stream, new Head(stream, 0, ""));
      String link =
          "{\"action\":\""
              + event.action()
              + "\",\"at\":\""
              + moment(event.at())
              + "\",\"by\":"
              + json(person(event.person()))
              + ",\"content\":\""
              + Hashes.sha256(content)
              + "\",\"format\":1,\"number\":"
              + (before.number() + 1)
              + ",\"previous\":\""
              + before.hash()
              + "\",\"role\":\""
              + event.role()
              + "\",\"stream\":\""
              + stream
              + "\"}";
      Head head = new Head(stream, before.number() + 1, Hashes.sha256(link));
      heads.put(stream, head);
      rows.add(
          "event (stream, number, sha256, document, content)",
          stream,
          head.number(),
          head.hash(),
          link,
          content);
    }
  }

  private void writeNotice(CopiedRows rows, Map<String, Object> was) {
    String[] to = ((String) was.get("audience")).split(":", 2);
    String audience =
        switch (to[0]) {
          case "COMPANY" -> MadeUpPeople.company(setting.company());
          case "PERSON" -> person(to[1]).id();
          default -> to[1];
        };
    Person by = person((String) was.get("by_id"));
    rows.add(
        "notice (id, audience, kind, detail, type, organisation, period_length, period_start, matter, zone, company, filing, reference,"
            + " by_id, by_name, at, day, words)",
        id(was.get("id").toString()),
        to[0] + ":" + audience,
        was.get("kind"),
        was.get("detail"),
        original.type().id(),
        organisation(),
        setting.period().length(),
        setting.period().start(),
        setting.matter(),
        was.get("zone"),
        original.isDetermination() ? "" : companyName(),
        id(),
        setting.reference(),
        by.id(),
        by.name(),
        moment((Instant) was.get("at")),
        day(was.get("day")),
        was.get("words"));
  }

  private String seal(Original.Sealed sealed) {
    String document = sealed.document().fill(this::replace);
    hashes.put(sealed.sha256(), Hashes.sha256(document));
    return document;
  }

  private String replace(Stencil.Gap gap) {
    String was = gap.text();
    return switch (gap.kind()) {
      case ID -> ACCOUNTS.containsKey(was) ? person(was).id() : id(was);
      case PERSON -> json(person(was));
      case MOMENT -> moment(Instant.parse(was)).toString();
      case DAY -> day(was).toString();
      case REFERENCE -> was.equals(original.columns().get("reference")) ? setting.reference() : was;
      case HASH -> hashes.getOrDefault(was, was);
      case ORGANISATION -> organisation();
      case ORGANISATION_NAME -> original.isDetermination() ? was : companyName();
      case PERIOD -> setting.period().code();
    };
  }

  private String id(String was) {
    UUID id = UUID.fromString(was);
    return new UUID(id.getMostSignificantBits() ^ mask, id.getLeastSignificantBits()).toString();
  }

  private Person person(String was) {
    return people.computeIfAbsent(
        was,
        id -> {
          DemoAccount account = ACCOUNTS.get(id);
          String role = account.roles().get(0);
          int staff = role.equals("analyst") ? MadeUpPeople.ANALYSTS : MadeUpPeople.APPROVERS;
          return MadeUpPeople.person(
              role,
              account.organisation().isPresent() ? setting.company() : Math.floorMod(mask, staff));
        });
  }

  /** The original's life is stretched over the copy's. */
  private Instant moment(Instant was) {
    if (was == null) {
      return null;
    }
    double share =
        (double) Duration.between(original.began(), was).toMillis()
            / Duration.between(original.began(), original.ended()).toMillis();
    return setting
        .began()
        .plusSeconds(
            Math.round(share * Duration.between(setting.began(), setting.ended()).toSeconds()));
  }

  private LocalDate day(Object was) {
    return was == null
        ? null
        : LocalDate.parse(was.toString())
            .plusDays(Duration.between(original.ended(), setting.ended()).toDays());
  }

  private String organisation() {
    return original.isDetermination() ? Subject.AUTHORITY : MadeUpPeople.company(setting.company());
  }

  private String companyName() {
    return MadeUpPeople.companyName(setting.company());
  }

  private static String json(Person person) {
    return "{\"id\":\"" + person.id() + "\",\"name\":\"" + person.name() + "\"}";
  }
}
