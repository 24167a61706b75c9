package org.ratedocket.deploy.local;

import java.nio.file.Files;
import java.nio.file.Path;

/** The folder of the launcher: the project, or an unpacked release. */
record Home(Path path) {
  Home {
    path = path.toAbsolutePath();
  }

  Path app() {
    return path.resolve(
        Files.exists(path.resolve("pom.xml")) ? "deploy/target/quarkus-app" : "app");
  }

  /** Where a release has this artifact (group:name:version:type), if it does. */
  Path bundled(String artifact) {
    String[] parts = artifact.split(":", -1);
    return path.resolve("servers").resolve(parts[1] + "-" + parts[2] + "." + parts[3]);
  }
}
