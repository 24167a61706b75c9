package org.ratedocket.application.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.application.time.Office.ANALYST;
import static org.ratedocket.application.time.Office.APPROVER;
import static org.ratedocket.application.time.Office.FILER;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.filing.Follower;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.time.Office;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Standing;
import org.ratedocket.domain.text.Codes;

class NotifierTest {
  private final Office office = new Office();
  private final List<Notice> given = new ArrayList<>();
  private final List<Object> queued = new ArrayList<>();
  private final Notifier notifier =
      new Notifier(
          Office.port(NoticeStore.class, Map.of("add", one -> given.add((Notice) one[0]))),
          Office.port(Outbox.class, Map.of("add", one -> queued.add(one[0]))),
          Office.port(Mailer.class, Map.of("server", none -> Optional.of("mail:25"))),
          office.archive.organisations(),
          office.catalogue,
          office.clock);

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MARK")
  void draftsReachNoStaffAndDeliberationNoCompany(Action action) {
    List<String> told = told(action, office.inReview(Office.claim()), FILER);
    if (action == Action.REQUEST_SIGNATURE) {
      assertThat(told).containsExactly("post");
    } else if (action.isDrafting() || action == Action.APPEAL) {
      assertThat(told).isEmpty();
    } else if (action.isInternal()) {
      assertThat(told).containsExactly(action == Action.PROPOSE ? "approver" : "analyst");
      assertThat(given)
          .noneMatch(notice -> notice.isFor(Office.caller("analyst", "post", Role.values())));
    } else {
      assertThat(told).containsExactly("analyst", "post");
    }
    for (Notice notice : given) {
      Told worded = Told.of(notice, office.catalogue);
      assertThat(Wording.ENGLISH.find(worded.headline())).isPresent();
      assertThat(worded.wordsForMail()).isEqualTo(action.isInternal() ? "" : "Words");
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"MARK", "COMMENT", "REQUEST_SIGNATURE"})
  void noCompanyHearsOfADeterminationBeforeItIsPublished(Action action) {
    assertThat(told(action, office.inReview(Office.study()), APPROVER))
        .isSubsetOf("analyst", "approver");
  }

  @Test
  void aPublishedDeterminationIsToldToThoseUnderItsRegime() {
    Filing study = published();
    assertThat(told(Action.CONSULT, study, ANALYST)).containsExactly("post", "rival");
    assertThat(told(Action.COMMENT, study, FILER)).containsExactly("analyst", "post");
    assertThat(told(Action.RETURN, study, ANALYST)).isEmpty();
    assertThat(told(Action.WITHDRAW, study, ANALYST)).containsExactly("post", "rival");
    assertThat(given).extracting(Notice::words).containsOnly("");
  }

  @ParameterizedTest
  @CsvSource({"UNDER_APPEAL, 0", "UPHELD, 0", "SUSPENDED, 1", "REVOKED, 1"})
  void othersHearOfAnAppealOnlyIfTheDeterminationStopsApplying(Standing standing, int notices) {
    Filing marked =
        published()
            .receive(
                new Paper.Mark(office.writing(), UUID.randomUUID(), "RD-2031-2", "post", standing));
    assertThat(told(Action.MARK, marked, APPROVER)).hasSize(notices).isSubsetOf("rival");
  }

  @Test
  void aBackDatedActLeavesNoticesButNoMail() {
    Filing claim = office.inReview(Office.claim());
    follow(Action.ASK, claim, ANALYST, office.clock.instant().minus(Duration.ofHours(1)));
    assertThat(given).hasSize(1);
    assertThat(queued).isEmpty();
    follow(Action.ASK, claim, ANALYST, office.clock.instant());
    assertThat(queued).hasSize(1);
  }

  private Filing published() {
    return office
        .inReview(Office.study())
        .receive(new Paper.Window(office.writing(), Action.CONSULT, LocalDate.of(2031, 3, 10)));
  }

  private List<String> told(Action action, Filing filing, Caller by) {
    given.clear();
    follow(action, filing, by, office.clock.instant());
    return given.stream().map(notice -> notice.audience().id()).toList();
  }

  private void follow(Action action, Filing filing, Caller by, Instant at) {
    Act act =
        new Act(
            Codes.of(action),
            by.person(),
            by.roles().iterator().next(),
            at,
            Map.of("text", "Words"));
    notifier.follow(
        new Follower.Occurrence(
            action,
            filing,
            office.catalogue.typeOf(filing.subject()),
            "Post",
            by,
            new Event("filing", 1, act, "", "", null)));
  }
}
