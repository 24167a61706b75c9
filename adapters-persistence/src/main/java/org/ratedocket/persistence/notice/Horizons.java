package org.ratedocket.persistence.notice;

import java.util.List;
import java.util.UUID;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.persistence.storage.Jdbc;

/**
 * Every page counts its reader's unread notices, and must not pass years of read ones to find them.
 * So as a person reads, a horizon moves up behind them, and what it passes unread is listed apart.
 */
record Horizons(Jdbc sql, String person, List<String> audiences) {
  /** Someone new to an old audience catches up over several clicks, none of them slow. */
  private static final int MOST_AT_ONCE = 1_000;

  /** It keeps a day behind, since a notice may be committed after a later one. */
  private static final String ADVANCE =
      """
      with passed as (
        select me.person, n.* from (select ?::text as person) me
        cross join unnest(?::text[]) a (audience)
        left join notice_horizon h on h.person = me.person and h.audience = a.audience
        cross join lateral (
          select id, audience, at, serial, by_id from notice
          where audience = a.audience and at > coalesce(h.at, '-infinity') and at < now() - interval '1 day'
          order by at fetch first %s rows with ties) n),
      behind as (
        insert into notice_left select person, audience, at, serial from passed p
        where by_id is distinct from person and (select true from notice_read r where r.person = p.person and r.notice = p.id) is null
        on conflict do nothing)
      insert into notice_horizon select person, audience, max(at) from passed group by 1, 2
      on conflict (person, audience) do update set at = excluded.at""";

  /** Holds off the person's other marks until the transaction ends. */
  static Horizons lock(Jdbc sql, Person person, List<String> audiences) {
    sql.hold("notices/" + person.id());
    return new Horizons(sql, person.id(), audiences);
  }

  void marked(UUID notice, boolean read) {
    String place = "select ?, audience, at, serial from notice where id = ?";
    sql.change(
        read
            ? "delete from notice_left where (person, audience, at, serial) = (" + place + ")"
            : "insert into notice_left " + place + " on conflict do nothing",
        person,
        notice);
    sql.change(ADVANCE.formatted(MOST_AT_ONCE), person, audiences);
  }

  void markedMany() {
    sql.change(
        """
        delete from notice_left l using notice n, notice_read r
        where l.person = ? and (n.audience, n.at, n.serial) = (l.audience, l.at, l.serial) and r.person = l.person and r.notice = n.id""",
        person);
    sql.change(ADVANCE.formatted(Integer.MAX_VALUE), person, audiences);
  }
}
