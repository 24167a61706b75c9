package org.ratedocket.deploy.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.e2e.api.TestFiling;
import org.ratedocket.deploy.local.DemoAccount;

/** Counts, in PostgreSQL's own log, the statements behind each list and dashboard. */
@ExtendWith(TestFiling.Closer.class)
class QueryCountIT {
  private static final Map<DemoAccount, List<String>> PAGES =
      Map.of(
          DemoAccount.POST_FILER,
          List.of("/due", "/filings", "/deadlines", "/notices", "/api/v1/filings?limit=200"),
          DemoAccount.ANALYST,
          List.of(
              "/queue",
              "/filings",
              "/filings?sort=type",
              "/deadlines",
              "/notices",
              "/determinations",
              "/not-filed",
              "/claimed-and-allowed",
              "/time-to-decision",
              "/api/v1/filings?limit=200"),
          DemoAccount.AUDITOR,
          List.of("/audit", "/audit?action=submit"));

  /** A full page cannot grow, but it would repeat a statement more often than this. */
  private static final int MOST_REPEATS = 12;

  private static final Pattern STATEMENT =
      Pattern.compile("LOG: +execute [^:]*: (?!BEGIN|COMMIT)([^\\n]*(?:\\n\\t.*)*+)");

  private final Map<DemoAccount, Session> sessions = new EnumMap<>(DemoAccount.class);

  @Test
  void moreRowsTakeNoMoreStatements() throws IOException, SQLException {
    for (DemoAccount account : PAGES.keySet()) {
      sessions.put(account, new Session(account.username()));
    }
    addFilings();
    Map<String, List<String>> before = statements(Map.of());
    addFilings();
    Map<String, List<String>> after = statements(before);

    SoftAssertions.assertSoftly(
        softly ->
            after.forEach(
                (page, statements) -> {
                  softly
                      .assertThat(statements)
                      .as(page)
                      .isNotEmpty()
                      .hasSizeLessThanOrEqualTo(before.get(page).size());
                  softly
                      .assertThat(statements)
                      .as(page)
                      .allMatch(one -> Collections.frequency(statements, one) <= MOST_REPEATS);
                }));
  }

  private static void addFilings() {
    List.of("draft", "submitted", "questioned", "returned", "approved").forEach(TestFiling::claim);
  }

  private Map<String, List<String>> statements(Map<String, List<String>> before)
      throws IOException, SQLException {
    Map<String, List<String>> found = new TreeMap<>();
    try (Connection database = Stack.database("postgres", "postgres.superuser.password");
        java.sql.Statement sql = database.createStatement()) {
      try {
        sql.execute("alter system set log_statement = 'all'");
        sql.execute("select pg_reload_conf()");
        await().until(() -> ScratchDatabase.ask(database, "show log_statement").equals("all"));
        for (var pages : PAGES.entrySet()) {
          for (String page : pages.getValue()) {
            String name = pages.getKey() + " " + page;
            List<String> logged = logged(sessions.get(pages.getKey()), page);
            // The app's background jobs write to the same log, but not during each of three tries.
            for (int again = 0;
                again < 2 && logged.size() > before.getOrDefault(name, logged).size();
                again++) {
              logged = logged(sessions.get(pages.getKey()), page);
            }
            found.put(name, logged);
          }
        }
      } finally {
        sql.execute("alter system reset log_statement");
        sql.execute("select pg_reload_conf()");
      }
    }
    return found;
  }

  private static List<String> logged(Session session, String page) throws IOException {
    Path log = Stack.data().resolve("logs/postgres.log");
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Files.size(log));
      assertThat(session.get(page).status()).as(page).isEqualTo(200);
      return STATEMENT
          .matcher(new String(in.readAllBytes(), UTF_8))
          .results()
          .map(match -> match.group(1))
          .toList();
    }
  }
}
