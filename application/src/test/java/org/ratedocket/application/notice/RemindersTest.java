package org.ratedocket.application.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.application.time.Office.ANALYST;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.time.Deadlines;
import org.ratedocket.application.time.Office;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Paper;

/** The claim is due on 30 June 2031 in Ljubljana, whose days then begin at 22:00 UTC. */
class RemindersTest {
  private final Office office = new Office();
  private final Map<UUID, Notice> given = new LinkedHashMap<>();
  private final Notifier notifier =
      new Notifier(
          Office.port(
              NoticeStore.class,
              Map.of(
                  "add",
                  one -> given.putIfAbsent(((Notice) one[0]).id(), (Notice) one[0]) == null)),
          Office.port(Outbox.class, Map.of()),
          Office.port(Mailer.class, Map.of("server", none -> Optional.empty())),
          office.archive.organisations(),
          office.catalogue,
          office.clock);

  @Test
  void comeSevenDaysAndOneDayBeforeAndOnceEach() {
    assertThat(at("2031-06-22T21:59:59Z", "post")).isEmpty();
    assertThat(at("2031-06-22T22:00:00Z", "post"))
        .containsExactly("Reminder: Filing due, not yet started");
    office.draft(Office.claim());
    assertThat(at("2031-06-22T22:15:00Z", "post")).isEmpty();
    assertThat(at("2031-06-28T21:59:59Z", "post")).isEmpty();
    assertThat(at("2031-06-28T22:00:00Z", "post"))
        .containsExactly("Reminder: Draft due, not yet submitted");
    assertThat(at("2031-06-30T12:00:00Z", "post")).isEmpty();
    assertThat(at("2031-07-01T12:00:00Z", "post")).isEmpty();
    assertThat(given.values())
        .extracting(Notice::audience)
        .containsOnly(Audience.company("post"), Audience.company("rival"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2031-06-26T08:00:00Z | Reminder",
        "2031-06-30T21:59:59Z | Reminder",
        "2031-06-30T22:00:00Z | Deadline passed"
      })
  void oneComesLateIfTheAppWasDown(String back, String headline) {
    assertThat(at(back, "post")).containsExactly(headline + ": Filing due, not yet started");
    assertThat(at(back, "post")).isEmpty();
  }

  @Test
  void noneComesOnceSubmittedOrWhileTheRegimeIsOff() {
    office.inReview(Office.claim());
    office.off.add("test");
    assertThat(at("2031-06-25T12:00:00Z", "rival")).isEmpty();
    office.off.clear();
    assertThat(at("2031-06-25T12:00:00Z", "rival")).hasSize(1);
    assertThat(given).hasSize(1);
  }

  @Test
  void followAnExtension() {
    assertThat(at("2031-06-25T12:00:00Z", "post")).hasSize(1);
    office.extend(ANALYST, "2031-09-30", "Late accounts");
    assertThat(at("2031-06-29T12:00:00Z", "post")).isEmpty();
    assertThat(at("2031-09-23T12:00:00Z", "post")).hasSize(1);
    assertThat(at("2031-09-29T12:00:00Z", "post")).hasSize(1);
  }

  @Test
  void comeForAQuestionUntilItIsAnswered() {
    Paper.Question question = new Paper.Question(office.writing(), null, LocalDate.of(2031, 2, 10));
    Filing asked = office.keep(office.inReview(Office.claim()).receive(question));
    assertThat(at("2031-02-03T12:00:00Z", "post")).containsExactly("Reminder: Answer due");
    office.keep(asked.receive(reply(Action.ANSWER, question)));
    assertThat(at("2031-02-09T12:00:00Z", "post")).isEmpty();
  }

  @Test
  void aDayGivenAtShortNoticeHasOnlyTheLastReminder() {
    office.keep(
        office
            .inReview(Office.claim())
            .receive(
                new Paper.Window(
                    office.writing(), Action.OPEN_EVIDENCE, LocalDate.of(2031, 1, 20))));
    assertThat(at("2031-01-15T12:15:00Z", "post")).isEmpty();
    assertThat(at("2031-01-19T12:00:00Z", "post"))
        .containsExactly("Reminder: Evidence period ends");
  }

  @Test
  void comeForCommentsToThoseConcernedWhoHaveNotCommented() {
    Paper.Window window =
        new Paper.Window(office.writing(), Action.CONSULT, LocalDate.of(2031, 3, 10));
    office.keep(
        office.inReview(Office.study()).receive(window).receive(reply(Action.COMMENT, window)));
    assertThat(at("2031-03-03T03:59:59Z", "rival")).isEmpty();
    assertThat(at("2031-03-03T04:00:00Z", "rival"))
        .containsExactly("Reminder: Comment period ends");
    assertThat(given).hasSize(1);
  }

  @Test
  void comeToTheAnalystAndTheApproversForADecision() {
    office.inReview(Office.study());
    assertThat(at("2031-01-16T12:00:00Z", "approver")).containsExactly("Reminder: Decision due");
    assertThat(given.values())
        .extracting(Notice::audience)
        .containsExactly(Audience.person(ANALYST.person()), Audience.holding(Role.APPROVER));
  }

  private Paper reply(Action action, Paper to) {
    return new Paper.Reply(office.writing(), action, to.id(), "post", "Post", false, false);
  }

  /** The headlines of what a round at that moment newly gives to the audience. */
  private List<String> at(String moment, String audience) {
    int before = given.size();
    office.at(moment);
    new Reminders(
            office.archive,
            new Deadlines(office.archive, office.catalogue, office.clock),
            notifier,
            office.clock)
        .run();
    return given.values().stream()
        .skip(before)
        .filter(notice -> notice.audience().id().equals(audience))
        .map(notice -> Wording.ENGLISH.say(Told.of(notice, office.catalogue).headline()))
        .toList();
  }
}
