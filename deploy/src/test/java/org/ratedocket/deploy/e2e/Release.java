package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The archive that the build made, unpacked once, away from the project. */
final class Release {
  private static Path home;

  private Release() {}

  static Launch run(Object... arguments) throws IOException {
    return with(Map.of(), arguments);
  }

  static Launch with(Map<String, String> settings, Object... arguments) throws IOException {
    return Launch.in(home(), settings, arguments);
  }

  static synchronized Path home() throws IOException {
    if (home == null) {
      Path folder = Files.createTempDirectory("ratedocket release ");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> TemporaryStack.delete(folder)));
      String archive = Stack.PROJECT.resolve("deploy/target/ratedocket.zip").toString();
      Process unzip = new ProcessBuilder("unzip", "-q", archive, "-d", folder.toString()).start();
      assertThat(unzip.onExit().join().exitValue()).as("unzip %s", archive).isZero();
      home = folder.resolve("ratedocket");
    }
    return home;
  }
}
