package org.ratedocket.domain.filing;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Section;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Rule;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/**
 * Something that is filed with the authority: a calculator, with the procedure that the law gives
 * it.
 *
 * @param title its {@code help} part says who files it and why
 * @param periodField the input that holds the filing's period, which therefore is not typed
 * @param zone where the days of its deadlines end
 * @param evidence what must be attached before submitting
 */
public record FilingType(
    String id,
    Text title,
    Calculator calculator,
    Field<?> periodField,
    ZoneId zone,
    Procedure procedure,
    Schedule schedule,
    List<Evidence> evidence,
    Feeds feeds) {

  /** How the authority closes a filing. */
  public enum Ending {
    /** It approves or rejects. */
    DECIDED,
    /** The filing is for information: it takes note, with or without observations. */
    NOTED,
    /** It rules on each argument of an appeal. */
    RULED
  }

  /** A date that the law sets for each period. */
  public record Milestone(Text label, Function<Period, LocalDate> day, Citation citation) {}

  /** A document that the law asks for. */
  public record Evidence(String name, Text label, Citation citation) {}

  /** Titled by the key {@code filing.<id>} among the calculator's labels. */
  public static FilingType of(
      String id, Calculator calculator, Field<?> periodField, String zone, Ending ending) {
    Text title = new Texts(calculator.title().bundle()).text("filing." + id);
    return new FilingType(
        id,
        title,
        calculator,
        periodField,
        ZoneId.of(zone),
        new Procedure(ending, false, null, List.of()),
        Schedule.NONE,
        List.of(),
        Feeds.NONE);
  }

  public FilingType due(Function<Period, LocalDate> day, Citation citation) {
    Milestone due = new Milestone(Labels.FILING.text("deadline"), day, citation);
    return scheduled(new Schedule(schedule.cycle(), due, milestones()));
  }

  /** Labelled by the key {@code filing.<id>.<name>}. */
  public FilingType milestone(String name, Function<Period, LocalDate> day, Citation citation) {
    Milestone next = new Milestone(title.part(name), day, citation);
    List<Milestone> all = Stream.concat(milestones().stream(), Stream.of(next)).toList();
    return scheduled(new Schedule(schedule.cycle(), deadline(), all));
  }

  /** Only every so many periods have a filing, of which {@code one} is the code of any. */
  public FilingType every(int periods, String one, Citation citation) {
    Cycle cycle = new Cycle(periodLength().read(one), periods, citation);
    return scheduled(new Schedule(cycle, deadline(), milestones()));
  }

  /** Labelled by the key {@code filing.<id>.<name>}. */
  public FilingType needs(String name, Citation citation) {
    Evidence next = new Evidence(name, title.part(name), citation);
    List<Evidence> all = Stream.concat(evidence.stream(), Stream.of(next)).toList();
    return new FilingType(
        id, title, calculator, periodField, zone, procedure, schedule, all, feeds);
  }

  public FilingType drawing(List<Draw> drawn) {
    return fed(new Feeds(drawn, feeds.supplies(), feeds.publication(), feeds.disclosure()));
  }

  public FilingType supplied(Supply... supplies) {
    return fed(new Feeds(draws(), List.of(supplies), feeds.publication(), feeds.disclosure()));
  }

  public FilingType publishing(Publication publication) {
    return fed(new Feeds(draws(), feeds.supplies(), publication, feeds.disclosure()));
  }

  public FilingType disclosing(Disclosure disclosure) {
    return fed(new Feeds(draws(), feeds.supplies(), feeds.publication(), disclosure));
  }

  public FilingType with(Stage stage) {
    return following(procedure.with(stage));
  }

  /** The authority determines it itself. */
  public FilingType byAuthority() {
    return following(new Procedure(ending(), true, procedure.matter(), procedure.stages()));
  }

  /**
   * Several can be filed for a period, told apart by what the key {@code filing.<id>.matter} names.
   */
  public FilingType oneForEachMatter() {
    return following(
        new Procedure(ending(), procedure.byAuthority(), title.part("matter"), procedure.stages()));
  }

  public Ending ending() {
    return procedure.ending();
  }

  /** Throws {@link Unreadable} if the text is not one of this type's periods. */
  public Period period(String text) {
    return schedule.require(periodLength().read(text));
  }

  /** The first later period that has a filing. */
  public Period next(Period period) {
    return schedule.next(period);
  }

  /** The last earlier period that has a filing. */
  public Period previous(Period period) {
    return schedule.previous(period);
  }

  /** Null where the law sets none. */
  public @Nullable Milestone deadline() {
    return schedule.deadline();
  }

  public List<Milestone> milestones() {
    return schedule.milestones();
  }

  /**
   * Whether the period starts after the last day of the law, so that nobody owes a filing for it.
   */
  public boolean isAfterRepeal(Period period) {
    return lastDayOfLaw().filter(period.start()::isAfter).isPresent();
  }

  /** What a new period can start from: an earlier filing's typed answers. */
  public Entries carriedOver(Entries earlier) {
    return calculator.form().tidy(asked(earlier.withoutCells()));
  }

  /** Without what is drawn or supplied. */
  public Entries asked(Entries entries) {
    Entries kept = entries;
    for (String input : feeds.inputs().toList()) {
      kept = kept.without(input);
    }
    return kept;
  }

  public List<Draw> draws() {
    return feeds.draws();
  }

  public boolean isSupplied(String input) {
    return feeds.supplies().stream().anyMatch(supply -> supply.names().contains(input));
  }

  private FilingType fed(Feeds other) {
    return new FilingType(
        id, title, calculator, periodField, zone, procedure, schedule, evidence, other);
  }

  private FilingType following(Procedure other) {
    return new FilingType(
        id, title, calculator, periodField, zone, other, schedule, evidence, feeds);
  }

  private FilingType scheduled(Schedule other) {
    return new FilingType(
        id, title, calculator, periodField, zone, procedure, other, evidence, feeds);
  }

  private Optional<LocalDate> lastDayOfLaw() {
    List<Rule> versions = calculator.rules().versions();
    return Optional.ofNullable(versions.get(versions.size() - 1).until());
  }

  /** Empty for an input that the company gives. */
  public Optional<Draw> draw(String input) {
    return draws().stream().filter(draw -> draw.input().name().equals(input)).findFirst();
  }

  /**
   * The calculator's form without what is drawn or supplied, for workbooks. It is not one to
   * calculate with.
   */
  public Form askedForm() {
    List<Section> sections = new ArrayList<>();
    for (Section section : calculator.form().sections()) {
      List<Item> asked =
          section.items().stream()
              .filter(item -> feeds.inputs().noneMatch(item.name()::equals))
              .toList();
      if (!asked.isEmpty()) {
        sections.add(new Section(section.name(), section.title(), asked));
      }
    }
    return new Form(sections, List.of());
  }

  /** Refuses to take from the company what comes from the authority. */
  public void requireAsked(Collection<String> inputs) {
    Faults faults = new Faults();
    for (String input : inputs) {
      if (isSupplied(input)) {
        faults.add(Place.of(input), Labels.FILING.text("isSupplied"));
      }
    }
    for (Draw draw : draws()) {
      if (inputs.contains(draw.input().name())) {
        faults.add(draw.input().place(), Labels.FILING.text("isDrawn", draw.dataset().label()));
      }
    }
    faults.refuseIfAny();
  }

  public Period.Length periodLength() {
    if (periodField.kind().equals(Calendar.YEAR)) {
      return Period.Length.YEAR;
    } else if (periodField.kind().equals(Calendar.DAY)) {
      return Period.Length.HALF_YEAR;
    }
    return periodField.kind().equals(Calendar.QUARTER)
        ? Period.Length.QUARTER
        : Period.Length.MONTH;
  }

  public Optional<LocalDate> dueOn(Period period) {
    return Optional.ofNullable(deadline()).map(due -> due.day().apply(period));
  }

  /** A deadline ends when its day ends in the regime's time zone. */
  public boolean isLate(Period period, Instant moment) {
    return dueOn(period).filter(day -> LocalDate.ofInstant(moment, zone).isAfter(day)).isPresent();
  }

  /**
   * The first period whose deadline has not passed; without deadlines, the latest one under the
   * law.
   */
  public Period nextDue(Instant now) {

    Period period = schedule.floor(periodLength().containing(LocalDate.ofInstant(now, zone)));
    if (deadline() == null) {
      return isAfterRepeal(period)
          ? schedule.floor(periodLength().containing(lastDayOfLaw().orElseThrow()))
          : period;
    }
    while (!isLate(period, now)) {
      period = previous(period);
    }
    while (isLate(period, now)) {
      period = next(period);
    }
    return period;
  }
}
