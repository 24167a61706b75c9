package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.ratedocket.deploy.e2e.Stack;

/** The app's database, behind the app's back. */
final class Sql {
  private Sql() {}

  /** As the tables' owner. Several statements run as one transaction. */
  static void run(String sql) throws SQLException {
    try (Connection database = Stack.database();
        var statement = database.createStatement()) {
      statement.execute(sql);
    }
  }

  static String ask(String query) throws SQLException {
    try (Connection database = Stack.database();
        var statement = database.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      assertThat(rows.next()).as(query).isTrue();
      return rows.getString(1);
    }
  }

  /** All that is stored of a filing. */
  static String stateOf(TestFiling filing) throws SQLException {
    return ask(
        """
        select concat_ws(' ', f, md5(d.document),
            (select count(*) from version where filing = f.id),
            (select count(*) from receipt where filing = f.id),
            (select count(*) from event where filing = f.id::text and kind <> 'access'))
        from filing f join draft d on d.filing = f.id where f.id = '%s'"""
            .formatted(filing.id()));
  }
}
