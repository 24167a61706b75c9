package org.ratedocket.deploy.evidence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.evidence.Made.POSTAL;
import static org.ratedocket.deploy.evidence.MadeDossier.REPORT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratedocket.application.dossier.Problem;
import org.ratedocket.application.dossier.Verifier;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.persistence.signing.KeyFolder;

class VerifyTest {
  private static final String TAKE = "events/filing/000003";

  @TempDir static Path folder;
  private static KeyFolder authority;
  private static String fingerprint;
  private static Zipped dossier;

  @BeforeAll
  static void pack() throws IOException {
    authority = newKey();
    fingerprint = authority.keys().current().fingerprint();
    dossier = new MadeDossier(authority, POSTAL).pack();
  }

  @Test
  void anIntactDossierIsRecomputedAndNamesItsKey() throws IOException {
    verify(dossier)
        .exits(
            0,
            "Signed by the key " + fingerprint,
            "RD-2026-000001, version 1: Recomputes as sealed",
            "adjusts version 1: Recomputes as sealed",
            "One event of drafting",
            "Anyone can sign",
            "The dossier is intact.");
    Path pem = Files.writeString(folder.resolve("key.pem"), authority.keys().current().pem());
    for (Object key : List.of(fingerprint, fingerprint.toUpperCase(Locale.ROOT), pem)) {
      Ran.verify(dossier.savedIn(folder), "--key", key).exits(0, "the one that you gave");
    }
    Ran.verify(dossier.savedIn(folder), "--key", "abc").exits(2, "“abc” is neither");
    verify(dossier.with("versions/", "")).exits(0);
  }

  @Test
  void eachFileIsNamedIfItIsChangedOrRemoved() throws IOException {
    assertThat(dossier.files()).hasSizeGreaterThan(20).containsKey(REPORT);
    for (String path : dossier.files().keySet()) {
      byte[] changed = dossier.files().get(path).clone();
      changed[changed.length / 2] ^= 1;
      verify(dossier.with(path, changed)).exits(1, path, "NOT intact");
      verify(dossier.without(path)).exits(1, "Removed: " + path);
    }
    verify(dossier.with("extra.txt", "More").with(REPORT, "Other").without("decision.json"))
        .exits(1, "Added: extra.txt", "Changed: " + REPORT, "Removed: decision.json", "3 problems");
    verify(dossier.edit("manifest.json", "Made-up claim", "Other claim"))
        .exits(1, "The signature does not hold");
  }

  @Test
  void aDossierSignedAnewWithAnotherKeyIsFoundOut() throws IOException {
    KeyFolder forger = newKey();
    verify(dossier.signedBy(forger)).exits(1, "do not lead");
    verify(
            dossier
                .with("keys/keys.json", Made.JSON.write(forger.keys()))
                .with("keys/key-1.pem", forger.keys().current().pem())
                .signedBy(forger))
        .exits(1, "A receipt was not signed by any");
    Path whollyForged = new MadeDossier(forger, POSTAL).pack().savedIn(folder);
    assertThat(Ran.verify(whollyForged).exits(0, "Anyone can sign").out())
        .doesNotContain(fingerprint);
    Ran.verify(whollyForged, "--key", fingerprint).exits(1, "not signed by the key that you gave");
  }

  @Test
  void aPinnedKeyVouchesForThoseThatFollowItAndNotForThoseBefore() throws Exception {
    KeyFolder keys = newKey();
    String first = keys.keys().current().fingerprint();
    MadeDossier made = new MadeDossier(keys, POSTAL);
    Path before = made.pack().savedIn(folder);
    String second = keys.rotate(Made.AT).fingerprint();
    Path after = made.pack().savedIn(folder);
    Ran.verify(after, "--key", first).exits(0, second);
    Ran.verify(before, "--key", second).exits(1, "not signed by the key that you gave");
    Ran.commonTools(after, second).exits(0, "Intact");
  }

  @Test
  void evenTheKeysHolderCannotChangeOnePartAlone() throws IOException {
    resigned(
        dossier.edit("versions/1.json", "Made-up claim", "Other"), "say it is: versions/1.json");
    resigned(dossier.edit("decision.json", "Sound", "Unsound"), "say it is: decision.json");
    resigned(dossier.with(REPORT, "Other"), "say it is: " + REPORT);
    resigned(dossier.without(REPORT), "call for it: attachments/");
    resigned(
        dossier.without("attachments/" + Hashes.sha256("Ledger")), "call for it: attachments/");
    resigned(dossier.with("attachments/0/new.txt", "New"), "accounts for: attachments/0/new.txt");
    resigned(dossier.without("versions/1.json"), "call for it: versions/1.json");
    resigned(
        dossier.with("versions/2.json", dossier.text("versions/1.json")),
        "accounts for: versions/2.json");
    resigned(
        dossier.with("versions/1.json", "{\"version\":{}}"), "Cannot be read: versions/1.json");
    resigned(dossier.without("decision.json"), "call for it: decision.json");
    resigned(dossier.without("receipts/2.json"), "call for it: receipts/2.json");
    resigned(
        dossier.with("receipts/2.json", dossier.text("receipts/1.json")),
        "another history, version or decision: receipts/2.json");
    resigned(
        dossier.edit("receipts/1.json", "quoted", "other"),
        "not signed by any of the dossier’s keys: receipts/1.json");
    resigned(
        dossier.edit("events/filing/000004.content.json", "Fuel", "Wages"),
        "does not match its details");
    resigned(
        dossier.edit(TAKE + ".link.json", "Someone", "Another"),
        "before it: events/filing/000004.link.json");
    resigned(dossier.without(TAKE), "call for it: " + TAKE + ".link.json");
    resigned(dossier.without(TAKE + ".content.json"), "call for it: " + TAKE + ".content.json");
    resigned(dossier.without("events/deliberation"), "say it is: events/");
    resigned(
        dossier.edit("manifest.json", "\"copy\":\"authority\"", "\"copy\":\"company\""),
        "accounts for: events/deliberation");
    resigned(
        dossier.edit("manifest.json", "\"kind\":\"dossier\"", "\"kind\":\"receipt\""),
        "Cannot be read: manifest.json");
    resigned(dossier.edit("manifest.json", "\"format\":1", "\"format\":2"), "a later format");
  }

  @Test
  void aCorrectedCalculatorIsToldApartFromResultsThatNeverFollowed() throws IOException {
    verify(new MadeDossier(authority, Made.postalOffBy100(POSTAL.revision() - 1)).pack())
        .exits(
            0,
            "corrected calculator",
            "sealed 5,169,419.9",
            "on replay 5,169,319.9",
            "intact, but");
    verify(new MadeDossier(authority, Made.postalOffBy100(POSTAL.revision())).pack())
        .exits(1, "sealed inputs: versions/1.json", "sealed inputs: decision.json");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../up.txt",
        "/root.txt",
        "a\\b.txt",
        "a//b.txt",
        "C:/a.txt",
        "a/./b",
        "a\u001b[2J"
      })
  void anOddPathIsRefused(String path) throws IOException {
    assertThat(verify(dossier.with(path, "Odd")).exits(1, "A path that no dossier has").out())
        .doesNotContain("\u001b");
  }

  @Test
  void aZipThatCanBeReadInTwoWaysOrNotAtAllIsRefused() throws IOException {
    String zip = new String(dossier.with("decision.jsoX", "{}").bytes(), ISO_8859_1);
    raw(zip.replace("decision.jsoX", "decision.json")).exits(1, "more than once: decision.json");
    verify(dossier.with("Decision.json", "{}")).exits(1, "more than once: Decision.json");
    String sound = new String(dossier.bytes(), ISO_8859_1);
    raw(sound.replaceFirst("decision\\.json", "decision.jsoX"))
        .exits(1, "different tools would unpack different things");
    raw(sound.substring(0, sound.length() / 2)).exits(1, "not a ZIP");
    raw("").exits(1, "not a ZIP");
    Ran.verify(folder.resolve("none.zip")).exits(1, "There is no file");
  }

  @Test
  void whatUnpacksToTooMuchIsRefused() throws IOException {
    Path file = dossier.with("zeros", new byte[2_000_000]).savedIn(folder);
    assertThat(problems(file, new Verifier.Limits(100, 1_000_000, 9_000_000)))
        .containsExactly(new Problem(Problem.Kind.OVERSIZED, "zeros"));
    assertThat(problems(file, new Verifier.Limits(100, 9_000_000, 2_000_000)))
        .containsExactly(new Problem(Problem.Kind.OVERSIZED, "zeros"));
    assertThat(problems(file, new Verifier.Limits(5, 9_000_000, 9_000_000)))
        .containsExactly(new Problem(Problem.Kind.TOO_MANY, ""));
  }

  @Test
  void theManualsScriptPassesAnIntactDossierAndStopsAtEachKindOfChange() throws Exception {
    tools(dossier).exits(0, "Intact");
    tools(dossier.signedBy(newKey())).exits(1, "FAILED: signing-key.pem");
    tools(dossier.edit("manifest.json", "Made-up claim", "Other")).exits(1, "Verification Failure");
    tools(dossier.with(REPORT, "Other")).exits(1, REPORT);
    tools(dossier.without(REPORT)).exits(1, REPORT);
    tools(dossier.with("extra.txt", "More")).exits(1, "extra.txt");
    tools(dossier.with(REPORT, "Other").signedBy(authority)).exits(1, "FAILED: " + REPORT);
    tools(dossier.edit("decision.json", "Sound", "Unsound").signedBy(authority))
        .exits(1, "FAILED: decision.json");
    tools(dossier.edit(TAKE + ".link.json", "Someone", "Another").signedBy(authority))
        .exits(1, "FAILED: events/filing/000004");
    tools(dossier.edit(TAKE + ".content.json", "salt\"}", "other\"}").signedBy(authority))
        .exits(1, "FAILED: " + TAKE);
    tools(dossier.edit("receipts/1.json", "quoted", "other").signedBy(authority))
        .exits(1, "FAILED: receipts/1.json");
  }

  private static KeyFolder newKey() throws IOException {
    KeyFolder keys = new KeyFolder(Files.createTempDirectory(folder, "keys"));
    keys.rotate(Made.AT);
    return keys;
  }

  private static List<Problem> problems(Path file, Verifier.Limits limits) throws IOException {
    return new Verifier(Made.JSON, Made.CATALOGUE, limits).verify(file, null).problems();
  }

  private static void resigned(Zipped changed, String words) throws IOException {
    verify(changed.signedBy(authority)).exits(1, words);
  }

  private static Ran verify(Zipped zipped) throws IOException {
    return Ran.verify(zipped.savedIn(folder));
  }

  private static Ran raw(String bytes) throws IOException {
    return Ran.verify(
        Files.writeString(Files.createTempFile(folder, "raw", ".zip"), bytes, ISO_8859_1));
  }

  private static Ran tools(Zipped zipped) throws Exception {
    return Ran.commonTools(zipped.savedIn(folder), fingerprint);
  }
}
