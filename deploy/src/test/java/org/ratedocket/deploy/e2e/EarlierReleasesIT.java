package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratedocket.deploy.e2e.api.Api;
import org.ratedocket.deploy.local.DemoAccount;

/** What each release stored must open, verify and replay for ever; see docs/compatibility.md. */
class EarlierReleasesIT {
  static Stream<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Stack.PROJECT.resolve("deploy/src/test/releases"))) {
      return folders.sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsDossierVerifiesAndRecomputes(Path release) throws Exception {
    Launch.of("verify", release.resolve("dossier.zip")).ends(0, "Recomputes as sealed");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsMigrationsAreAsTheyWere(Path release) throws Exception {
    Path migrations = Stack.PROJECT.resolve("adapters-persistence/src/main/resources/db/migration");
    assertThat(Files.readAllLines(release.resolve("migrations.sha256")))
        .isNotEmpty()
        .allSatisfy(
            line ->
                assertThat(migrations.resolve(line.substring(66)))
                    .hasDigest("SHA-256", line.substring(0, 64)));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsDatabaseIsMigratedAndOpensWhole(Path release, @TempDir Path keys) throws Exception {
    try (ScratchDatabase database = new ScratchDatabase()) {
      Map<String, String> settings = database.settings(keys);
      Launch.in(Stack.PROJECT, settings, "restore", release.resolve("database.zip"), "--external")
          .ends(0);
      settings.put("QUARKUS_FLYWAY_MIGRATE_AT_START", "true");
      try (SecondNode node = new SecondNode(settings)) {
        node.awaitStart();
        Audit audit = new Audit(node.url(), Stack.token(DemoAccount.AUDITOR));
        assertThat(audit.findsAllIntact())
            .isGreaterThanOrEqualTo(Integer.parseInt(database.ask("select count(*) from version")));
        JsonNode findings =
            Api.json(
                audit
                    .api()
                    .contentType("application/octet-stream")
                    .body(Files.readAllBytes(release.resolve("checkpoint.zip")))
                    .post("/audit/checkpoint-checks"));
        assertThat(findings.get("intact").asBoolean()).as("against a kept checkpoint").isTrue();
        String addresses =
            database.ask(
                """
            select string_agg(address, ' ') from (
              select '/filings/' || id from filing where reference is not null
              union all select '/billing-runs/' || id from billing_run
              union all select '/invoices/' || number from posting where kind <> 'payment'
              union all (select '/billing-runs/' || run || '/flights/' || min(number) from billing_flight group by run, state)
            ) stored (address)""");
        assertThat(addresses.split(" ", -1))
            .hasSizeGreaterThan(20)
            .allSatisfy(address -> Api.json(audit.api().get(address)));
      }
    }
  }
}
