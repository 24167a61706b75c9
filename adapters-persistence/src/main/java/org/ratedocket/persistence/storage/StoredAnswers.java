package org.ratedocket.persistence.storage;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ratedocket.application.storage.Attempts;
import org.ratedocket.application.storage.Attempts.Answer;

/** The answers to requests that acted under a key. */
record StoredAnswers(Jdbc sql, Clock clock) {
  /** Waits for any other transaction under this key, and keeps the next out until this one ends. */
  Optional<Answer> lock(String caller, String key) {
    sql.hold("request/" + caller + "/" + key);
    String select =
        "select request, status, headers, body from answered_request where caller = ? and key = ? and at > ?";
    return sql.list(StoredAnswers::read, select, caller, key, expired()).stream().findFirst();
  }

  /** Takes the place of one that has expired. */
  void add(String caller, String key, Answer answer) {
    String headers =
        answer.headers().entrySet().stream()
            .map(header -> header.getKey() + ":" + header.getValue())
            .collect(Collectors.joining("\n"));
    sql.change(
        """
        insert into answered_request (caller, key, request, status, headers, body, at)
        values (?, ?, ?, ?, ?, ?, ?)
        on conflict (caller, key) do update set request = excluded.request, status = excluded.status,
          headers = excluded.headers, body = excluded.body, at = excluded.at""",
        caller,
        key,
        answer.request(),
        answer.status(),
        headers,
        answer.body().replace('\0', '\uFFFD'),
        clock.instant());
  }

  void forgetExpired() {
    sql.change("delete from answered_request where at <= ?", expired());
  }

  private Instant expired() {
    return clock.instant().minus(Attempts.KEPT_FOR);
  }

  private static Answer read(ResultSet row) throws SQLException {
    return new Answer(
        row.getString("request"),
        row.getInt("status"),
        row.getString("headers")
            .lines()
            .map(line -> line.split(":", 2))
            .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1])),
        row.getString("body"));
  }
}
