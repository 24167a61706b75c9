package org.ratedocket.deploy.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.persistence.signing.KeyFolder;

class PreflightTest {
  @TempDir Path keys;

  private final Map<String, String> settings =
      new HashMap<>(
          Map.of(
              Environment.DATABASE,
              "jdbc:postgresql://db/ratedocket?sslmode=verify-full",
              Environment.ROLE,
              "ratedocket",
              Environment.PASSWORD,
              UUID.randomUUID().toString(),
              Environment.OWNER,
              "owner",
              Environment.OWNER_PASSWORD,
              UUID.randomUUID().toString(),
              Environment.KEYCLOAK,
              "https://sign-in.authority.example/auth",
              Environment.DIRECTORY_SECRET,
              UUID.randomUUID().toString(),
              Environment.KEYCLOAK_SECRET,
              UUID.randomUUID().toString()));

  @BeforeEach
  void makeAKey() throws IOException {
    new KeyFolder(keys).rotate(Instant.EPOCH);
    settings.put(Environment.KEYS, keys.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      QUARKUS_DATASOURCE_PASSWORD | ''                            | is not set
      QUARKUS_DATASOURCE_PASSWORD | x7Kq2                         | easy to guess
      QUARKUS_FLYWAY_PASSWORD     | aaaaaaaaaaaaaaaaaaaab         | easy to guess
      RATEDOCKET_KEYCLOAK_SECRET  | please-CHANGE-ME-in-real-use  | is a default
      RATEDOCKET_KEYCLOAK_SECRET  | ${RATEDOCKET_KEYCLOAK_SECRET} | is a default
      RATEDOCKET_METRICS_TOKEN    | metrics                       | easy to guess
      RATEDOCKET_DEMO             | yes                           | only for trying
      RATEDOCKET_KEYCLOAK_URL     | http://localhost.example      | https://
      """)
  void eachFaultIsNamed(String name, String value, String words) {
    assertThat(faults()).isEmpty();
    settings.put(name, value);
    assertThat(faults()).singleElement().asString().contains(name, words);
  }

  @Test
  void aNodeThatDoesNotMigrateNeedsNoOwner() {
    settings.keySet().removeAll(Set.of(Environment.OWNER, Environment.OWNER_PASSWORD));
    assertThat(faults()).hasSize(2);
    settings.put("QUARKUS_FLYWAY_MIGRATE_AT_START", "false");
    assertThat(faults()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      db/r                        | 1
      db/r?sslmode=prefer         | 1
      db/r?ssl=true&sslmode=allow | 1
      127.0.0.1,db:5433/r         | 1
      localhost/r?PGHOST=db       | 1
      db/r?sslmode=require        | 0
      db/r?ssl=true               | 0
      localhost:5433/r            | 0
      [::1]/r                     | 0
      """)
  void aDatabaseElsewhereNeedsTlsUnlessThatIsWaived(String address, int faults) {
    settings.put(Environment.DATABASE, "jdbc:postgresql://" + address);
    assertThat(faults()).hasSize(faults).allMatch(fault -> fault.contains("sslmode=verify-full"));
    settings.put(Environment.WITHOUT_TLS, "true");
    assertThat(faults()).isEmpty();
  }

  @Test
  void theTwoClientsCannotShareASecret() {
    settings.put(Environment.DIRECTORY_SECRET, settings.get(Environment.KEYCLOAK_SECRET));
    assertThat(faults()).singleElement().asString().contains("are the same");
  }

  @Test
  void theKeyMustSign() throws IOException {
    Files.delete(keys.resolve("key-1.private.pem"));
    assertThat(faults()).singleElement().asString().contains("key-1.private.pem");
  }

  private List<String> faults() {
    try {
      new Preflight(new Environment(settings)).checkSettings();
      return List.of();
    } catch (Refusal refusal) {
      return refusal.faults().stream().map(fault -> Wording.ENGLISH.say(fault.cause())).toList();
    }
  }
}
