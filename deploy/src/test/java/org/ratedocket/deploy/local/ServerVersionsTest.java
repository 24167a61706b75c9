package org.ratedocket.deploy.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/**
 * A release whose servers had other versions would download them again, or fail without a network.
 */
class ServerVersionsTest {
  @Test
  void theArchiveAndTheComposeFileHaveTheServersThatAreTested() {
    assertThat(Path.of("pom.xml"))
        .content()
        .contains(">" + Keycloak.VERSION + "<", ">" + Postgres.VERSION + "<");
    assertThat(Path.of("production/compose.yaml"))
        .content()
        .contains(
            "keycloak:" + Keycloak.VERSION, "postgres:" + Postgres.VERSION.split("\\.", 2)[0]);
  }
}
