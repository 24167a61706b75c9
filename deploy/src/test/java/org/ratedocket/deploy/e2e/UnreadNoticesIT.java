package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.notice.Audience;
import org.ratedocket.application.notice.Notice;
import org.ratedocket.application.notice.NoticeStore;
import org.ratedocket.application.time.Topic;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.persistence.notice.StoredNotices;

/** Old notices lie behind a reader's horizon, which must not change what is unread. */
class UnreadNoticesIT {
  private static final Caller READER =
      new Caller(new Person("reader", "Reader"), Set.of(Role.ANALYST), null);
  private static final List<Audience> AUDIENCES =
      List.of(
          new Audience(Audience.Kind.ROLE, "analyst"),
          new Audience(Audience.Kind.PERSON, "reader"));

  @Test
  void whatIsUnreadFollowsEveryMark() throws SQLException {
    try (ScratchTables tables =
        new ScratchTables("notice", "notice_read", "notice_horizon", "notice_left")) {
      StoredNotices store = new StoredNotices(tables.source());
      List<UUID> latestFirst = new ArrayList<>();
      Instant now = Instant.now();
      // Three share each moment, and the last six are too recent for the horizon to pass.
      for (int number = 0; number < 1_200; number++) {
        Notice notice =
            notice(
                AUDIENCES.get(number % 10 == 0 ? 1 : 0),
                now.minus(Duration.ofHours(13L * (399 - number / 3))));
        store.add(notice);
        latestFirst.add(0, notice.id());
      }
      Set<UUID> read = new HashSet<>();
      Random random = new Random(1);
      for (int step = 0; step < 40; step++) {
        int place = random.nextInt(step % 2 == 0 ? 10 : latestFirst.size());
        UUID id = latestFirst.get(place);
        if (step % 10 == 5) {
          store.markReadFrom(READER, id);
          read.addAll(latestFirst.subList(place, latestFirst.size()));
        } else if (read.remove(id)) {
          store.mark(READER, id, false);
        } else {
          store.mark(READER, id, true);
          read.add(id);
        }

        List<UUID> unread = latestFirst.stream().filter(one -> !read.contains(one)).toList();
        assertThat(store.unread(READER, 2_000)).isEqualTo(unread.size());
        assertThat(ids(store.list(READER, true, null, 2_000))).isEqualTo(unread);
        assertThat(ids(store.list(READER, true, unread.get(0), 5)))
            .isEqualTo(unread.stream().skip(1).limit(5).toList());
      }
    }
  }

  private static List<UUID> ids(List<NoticeStore.Held> held) {
    return held.stream().map(one -> one.notice().id()).toList();
  }

  private static Notice notice(Audience audience, Instant at) {
    Subject subject = new Subject("type", "post", Period.Length.YEAR.read("2030"));
    return new Notice(
        UUID.randomUUID(),
        audience,
        "submit",
        "",
        new Topic(subject, ZoneOffset.UTC, "Post", null, null),
        null,
        at,
        null,
        "");
  }
}
