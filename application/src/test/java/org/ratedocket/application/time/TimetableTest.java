package org.ratedocket.application.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ratedocket.application.time.Office.ANALYST;
import static org.ratedocket.application.time.Office.APPROVER;
import static org.ratedocket.application.time.Office.CLAIM;
import static org.ratedocket.application.time.Office.FILER;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.form.Refusal;

class TimetableTest {
  private final Office office = new Office();
  private final Timetable timetable = office.archive.timetable();

  /** One for each test, so that what it keeps must follow every change. */
  private final Deadlines deadlines = new Deadlines(office.archive, office.catalogue, office.clock);

  /**
   * Ljubljana is two hours ahead of UTC in summer, and one after the clocks go back on 26 October.
   */
  @ParameterizedTest
  @CsvSource({
    ", 2031-06-30T22:00:00Z",
    "2031-07-15, 2031-07-15T22:00:00Z",
    "2031-10-26, 2031-10-26T23:00:00Z"
  })
  void aDeadlineEndsAtMidnightInTheRegimesZone(String extendedTo, Instant midnight) {
    if (extendedTo != null) {
      office.extend(ANALYST, extendedTo, "Late accounts");
    }
    assertThat(timetable.isLate(CLAIM, Office.claim(), midnight.minusNanos(1_000))).isFalse();
    assertThat(timetable.isLate(CLAIM, Office.claim(), midnight)).isTrue();
  }

  @Test
  void anExtensionIsForOneCompanyAndPeriodAndIsRecorded() {
    office.extend(ANALYST, "2031-07-15", "Late accounts");
    office.extend(APPROVER, "31 July 2031", "Later still");
    Subject claim = Office.claim();
    assertThat(timetable.dueOn(CLAIM, claim)).contains(LocalDate.of(2031, 7, 31));
    assertThat(timetable.dueOn(CLAIM, new Subject(CLAIM.id(), "rival", claim.period())))
        .contains(LocalDate.of(2031, 6, 30));
    assertThat(timetable.dueOn(CLAIM, new Subject(CLAIM.id(), "post", claim.period().plus(1))))
        .contains(LocalDate.of(2032, 6, 30));
    assertThat(office.acts.get(1).role()).isEqualTo(Role.APPROVER);
    assertThat(office.acts.get(1).details())
        .isEqualTo(Map.of("from", "2031-07-15", "until", "2031-07-31", "reasons", "Later still"));
  }

  @Test
  void aMissedDeadlineCanBeExtendedToADayThatHasNotEndedThere() {
    office.at("2031-07-10T22:00:00Z");
    assertThat(faults("2031-07-10", "Strike"))
        .containsExactly("10 July 2031 has already ended in Ljubljana. Give today or a later day.");
    assertThat(
            office
                .at("2031-07-10T21:59:59Z")
                .extend(ANALYST, "2031-07-10", "Strike")
                .extension()
                .until())
        .isEqualTo("2031-07-10");
  }

  @Test
  void everyFaultIsNamedAndNothingIsRecorded() {
    assertThat(faults("2031-06-30", " "))
        .containsExactly(
            "The new deadline must be after the present one, which is 30 June 2031.",
            "Give the reasons for the extension.");
    assertThat(office.acts).isEmpty();
  }

  @Test
  void nobodyExtendsForTheirOwnCompanyOrAfterASubmission() {
    Caller insider = Office.caller("both", "post", Role.ANALYST);
    assertThat(
            assertThrows(Declined.class, () -> office.extend(insider, "2031-07-15", "Ours"))
                .ground())
        .isEqualTo(Declined.Ground.FORBIDDEN);
    office.inReview(Office.claim());
    assertThat(
            assertThrows(Declined.class, () -> office.extend(ANALYST, "2031-07-15", "Too late"))
                .ground())
        .isEqualTo(Declined.Ground.CONFLICT);
  }

  @Test
  void theTimeToDecideIsCountedByTheCalendarAsAmended() {
    // A Tuesday in La Paz, and the next day is Statehood Day.
    office.at("2031-06-25T03:59:59Z").inReview(Office.study());
    assertThat(deadlines(ANALYST)).containsExactly("DECISION 2031-06-30");
    office.holidays.add(new HolidayChanges.Change(LocalDate.of(2031, 6, 25), null));
    assertThat(deadlines(ANALYST)).containsExactly("DECISION 2031-06-27");
    office.holidays.add(new HolidayChanges.Change(LocalDate.of(2031, 6, 27), "Office closed"));
    assertThat(deadlines(ANALYST)).containsExactly("DECISION 2031-06-30");
  }

  @Test
  void theStaffsDeadlinesFollowEachActAndEachNewDay() {
    Filing claim = office.inReview(Office.claim());
    assertThat(deadlines(ANALYST)).isEmpty();

    Filing asked =
        office.keep(
            claim.receive(new Paper.Question(office.writing(), null, LocalDate.of(2031, 2, 10))));
    office.at("2031-02-10T22:59:59Z");
    assertThat(deadlines.of(ANALYST)).extracting(Deadline::passed).containsExactly(false);
    office.at("2031-02-10T23:00:00Z");
    assertThat(deadlines.of(ANALYST)).extracting(Deadline::passed).containsExactly(true);

    office.keep(
        asked.receive(new Paper.Question(office.writing(), null, LocalDate.of(2031, 2, 5))));
    assertThat(deadlines(ANALYST)).containsExactly("ANSWER 2031-02-05", "ANSWER 2031-02-10");

    office.filings.clear();
    assertThat(deadlines(ANALYST)).isEmpty();
  }

  @Test
  void aCompanysDraftIsAmongItsOwnDeadlinesOnly() {
    assertThat(deadlines(FILER)).containsExactly("START 2031-06-30");
    office.draft(Office.claim());
    office.extend(ANALYST, "2031-07-15", "Late accounts");
    assertThat(deadlines(FILER)).containsExactly("SUBMIT 2031-07-15");
    assertThat(deadlines(ANALYST)).isEmpty();
  }

  private List<String> deadlines(Caller caller) {
    return deadlines.of(caller).stream()
        .map(deadline -> deadline.kind() + " " + deadline.day())
        .toList();
  }

  private List<String> faults(String until, String reasons) {
    return assertThrows(Refusal.class, () -> office.extend(ANALYST, until, reasons))
        .faults()
        .stream()
        .map(fault -> Wording.ENGLISH.say(fault.cause()))
        .toList();
  }

  @Test
  void onlyPeriodsThatHaveAFilingAreDue() {
    FilingType triennial = CLAIM.every(3, "2031", CLAIM.deadline().citation());
    Diary diary =
        new Diary(office.archive, office.catalogue, Instant.parse("2031-07-15T12:00:00Z"));
    diary.addUnstarted(List.of(triennial), "post", "Post", Map.of());
    assertThat(diary.take()).extracting(Deadline::day).containsExactly(LocalDate.of(2032, 6, 30));
  }
}
