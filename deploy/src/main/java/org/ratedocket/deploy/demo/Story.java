package org.ratedocket.deploy.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Adjusting;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.CaseWork;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.Drafting;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Opening;
import org.ratedocket.application.filing.Proceeding;
import org.ratedocket.application.filing.Seen;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Amendment;
import org.ratedocket.domain.filing.Entered;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Motion;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Stage;
import org.ratedocket.domain.filing.Verdict;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Texts;
import org.ratedocket.web.json.CalculationRequest;

/** One filing's life, from its calculator's example. Each step comes a day after the last. */
final class Story {
  private static final Duration BETWEEN_STEPS = Duration.ofHours(24).plusMinutes(37);
  private static final Duration BETWEEN_EDITS = Duration.ofMinutes(23);

  private final Archive archive;
  private final Catalogue catalogue;
  private final Caller filer;
  private Instant now;
  private FilingView filing;

  Story(
      Archive archive,
      Catalogue catalogue,
      DemoAccount account,
      FilingType type,
      String period,
      LocalDate day) {
    this(archive, catalogue, account, type, period, "", day);
  }

  Story(
      Archive archive,
      Catalogue catalogue,
      DemoAccount account,
      FilingType type,
      String period,
      String matter,
      LocalDate day) {
    this(
        archive,
        catalogue,
        account,
        day,
        clock ->
            new Opening(archive, catalogue, clock)
                .start(caller(account), new Opening.Wanted(type.id(), period, matter, false)));
  }

  Story(
      Archive archive,
      Catalogue catalogue,
      DemoAccount account,
      LocalDate day,
      Function<Clock, Opening.Started> start) {
    this.archive = archive;
    this.catalogue = catalogue;
    this.filer = caller(account);
    this.now = day.atTime(8, 0).toInstant(ZoneOffset.UTC);
    this.filing = start.apply(after(BETWEEN_EDITS)).filing();
    FilingType type = filing.type();
    Entries example =
        type.asked(CalculationRequest.example(type.calculator(), catalogue).entries());
    save(example.without(type.periodField().name()), Set.of());
    for (FilingType.Evidence evidence : type.evidence()) {
      String title = Wording.ENGLISH.say(evidence.label());
      Upload file =
          new Upload(
              word("file.name", filing.period().code()), word("file.text", title).getBytes(UTF_8));
      filing = drafting().attach(filer, filing.id(), evidence.name(), file);
    }
  }

  private Story(Story decided, FilingView appeal) {
    this.archive = decided.archive;
    this.catalogue = decided.catalogue;
    this.filer = decided.filer;
    this.now = decided.now;
    this.filing = appeal;
  }

  static Caller caller(DemoAccount account) {
    Set<Role> roles =
        account.roles().stream()
            .map(code -> Codes.find(Role.class, code).orElseThrow())
            .collect(Collectors.toSet());
    return new Caller(
        new Person(account.id(), account.displayName()),
        roles,
        account.organisation().orElse(null));
  }

  static String word(String key, Object... arguments) {
    return Wording.ENGLISH.say(Texts.beside(Story.class).text(key, arguments));
  }

  Story set(String field, String value) {
    return save(Entries.NONE.with(field, Entry.typed(value)), Set.of());
  }

  Story with(Entries given) {
    return save(given, Set.of());
  }

  Story without(String... names) {
    return save(Entries.NONE, Set.of(names));
  }

  Story submit(DemoAccount signatory) {
    Clock clock = after(BETWEEN_STEPS);
    String stamp =
        new Docket(archive, catalogue, clock).draft(filer, filing.id()).drawing().stamp();
    filing =
        new Proceeding(archive, catalogue, clock)
            .act(
                caller(signatory),
                seen(caller(signatory)).with(stamp),
                Action.SUBMIT,
                Motion.of("", ""));
    return this;
  }

  Story then(DemoAccount who, Action step) {
    return act(who, step, Motion.of("", ""));
  }

  Story say(DemoAccount who, Action step, String reasons) {
    return act(who, step, Motion.of("", word("reasons." + reasons)));
  }

  Story rule(DemoAccount who, Action step, Verdict verdict, String reasons) {
    Motion motion = Motion.of(Codes.of(verdict), word("reasons." + reasons));
    boolean assessed = filing.type().procedure().stage(Stage.Assessment.class).isPresent();
    return act(who, step, assessed ? motion.withFinding(true, word("reasons.finding")) : motion);
  }

  Story paper(DemoAccount who, Action action, Entered entered) {
    filing =
        new CaseWork(archive, catalogue, after(BETWEEN_STEPS))
            .add(caller(who), filing.id(), action, entered, List.of());
    return this;
  }

  /** To the latest question. */
  Story answer(String text) {
    String question = filing.filing().caseFile().unanswered().get(0).id().toString();
    Upload file =
        new Upload(
            word("file.name", "answer"), word("file.text", word("paper.ledger")).getBytes(UTF_8));
    filing =
        new CaseWork(archive, catalogue, after(BETWEEN_STEPS))
            .add(
                filer,
                filing.id(),
                Action.ANSWER,
                new Entered(word("paper." + text), "", "", question, null, false),
                List.of(file));
    return this;
  }

  Story adjust(DemoAccount who, Amendment amendment, String reason) {
    new Adjusting(archive, catalogue, after(BETWEEN_EDITS))
        .adjust(caller(who), seen(caller(who)), List.of(amendment), word("reasons." + reason));
    return this;
  }

  /** Goes on with the draft of an appeal against this filing's decision. */
  Story appeal(Entries grounds) {
    return new Story(
            this,
            new Opening(archive, catalogue, after(BETWEEN_STEPS))
                .appeal(filer, filing.id())
                .filing())
        .save(grounds, Set.of());
  }

  Story waiting(int days) {
    now = now.plus(Duration.ofDays(days));
    return this;
  }

  Story act(DemoAccount who, Action step, Motion motion) {
    filing =
        new Proceeding(archive, catalogue, after(BETWEEN_STEPS))
            .act(caller(who), seen(caller(who)), step, motion);
    return this;
  }

  private Story save(Entries given, Set<String> cleared) {
    filing = drafting().save(filer, seen(filer), new Drafting.Edit(given, cleared));
    return this;
  }

  private Drafting drafting() {
    return new Drafting(archive, catalogue, after(BETWEEN_EDITS));
  }

  /** Read anew for each caller, since the company and the authority count revisions apart. */
  private Seen seen(Caller caller) {
    Docket docket = new Docket(archive, catalogue, Clock.fixed(now, ZoneOffset.UTC));
    return new Seen(filing.id(), docket.filing(caller, filing.id()).filing().revision());
  }

  private Clock after(Duration pause) {
    now = now.plus(pause);
    return Clock.fixed(now, ZoneOffset.UTC);
  }
}
