package org.ratedocket.deploy.e2e;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.BrowserType.LaunchOptions;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The machine's own Chromium, launched once. It ends with the JVM, as Playwright's driver does. */
final class Chromium {
  private static final List<String> NAMES =
      List.of(
          "chromium-headless-shell",
          "chromium",
          "chromium-browser",
          "google-chrome",
          "google-chrome-stable");
  private static final String MISSING =
      "No Chromium was found. Put it on PATH, or name it in RATEDOCKET_CHROMIUM.";

  private static com.microsoft.playwright.Browser browser;

  private Chromium() {}

  static synchronized com.microsoft.playwright.Browser get() {
    if (browser == null) {
      Path executable = find().orElseGet(Chromium::missing);
      browser =
          Playwright.create(
                  new Playwright.CreateOptions()
                      .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))
              .chromium()
              .launch(
                  new LaunchOptions()
                      .setExecutablePath(executable)
                      .setArgs(List.of("--disable-gpu", "--disable-quic")));
    }
    return browser;
  }

  private static Optional<Path> find() {
    String chosen =
        System.getProperty(
            "ratedocket.chromium", System.getenv().getOrDefault("RATEDOCKET_CHROMIUM", ""));
    if (!chosen.isEmpty()) {
      return Optional.of(Path.of(chosen));
    }
    List<String> folders =
        List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator));
    return NAMES.stream()
        .flatMap(name -> folders.stream().map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static Path missing() {
    if (Boolean.parseBoolean(System.getenv("CI"))) {
      return fail(MISSING);
    }
    System.err.println("*** BROWSER TEST SKIPPED *** " + MISSING);
    return abort(MISSING);
  }
}
