package org.ratedocket.persistence.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.ratedocket.application.access.Unavailable;

class OutagesTest {
  @Test
  void anAttemptToConnectThatThePoolGaveUpIsAnOutage() {
    RuntimeException interrupted = new RuntimeException("Interrupted while attempting to connect.");
    assertThat(
            Outages.explain(
                new IllegalStateException(
                    new SQLException("Something unusual", "99999", interrupted))))
        .isInstanceOf(Unavailable.class);
  }

  @Test
  void anotherFailureOfTheDriverIsOurs() {
    RuntimeException failure =
        new IllegalStateException(new SQLException("Something unusual", "99999"));
    assertThat(Outages.explain(failure)).isSameAs(failure);
  }
}
