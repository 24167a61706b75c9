package org.ratedocket.deploy.local;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.function.Consumer;

/** Servers from Maven Central, installed once for all of a user's data folders. */
final class Cache {
  interface Installer {
    void install(Path archive, Path into) throws IOException;
  }

  private static final String COPY = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy";

  private final Path root;
  private final Home home;
  private final Children children;
  private final Consumer<String> progress;

  Cache(Home home, Children children, Consumer<String> progress) throws IOException {
    this.root = PrivateFiles.folder(location().toAbsolutePath());
    this.home = home;
    this.children = children;
    this.progress = progress;
    if (Files.getPosixFilePermissions(root).contains(PosixFilePermission.OTHERS_WRITE)) {
      throw new StackFailure("cache.open", root);
    }
  }

  /** The folder that holds {@code artifact} (group:name:version:type), installing it if need be. */
  Path installed(String name, String artifact, Installer installer) throws IOException {
    Path folder = root.resolve(name);
    Path complete = folder.resolve(".complete");
    try (FileChannel lock = FileChannel.open(root.resolve(name + ".lock"), CREATE, WRITE)) {
      if (lock.tryLock() == null) {
        progress.accept(Messages.text("cache.waiting", name));
        lock.lock();
      }
      if (!Files.exists(complete)) {
        progress.accept(Messages.text("cache.installing", name, root));
        PrivateFiles.deleteTree(folder);
        Path download = PrivateFiles.folder(folder.resolve(".download"));
        Path bundled = home.bundled(artifact);
        installer.install(Files.exists(bundled) ? bundled : fetch(artifact, download), folder);
        PrivateFiles.deleteTree(download);
        Files.createFile(complete);
      }
    }
    return folder;
  }

  /** Maven fetches it, so that the mirrors and proxies in the user's settings apply. */
  private Path fetch(String artifact, Path into) throws IOException {
    ProcessBuilder maven =
        new ProcessBuilder(
                home.path().resolve("mvnw").toString(),
                "-B",
                "-N",
                "-q",
                COPY,
                "-Dartifact=" + artifact,
                "-DoutputDirectory=" + into)
            .directory(home.path().toFile());
    maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
    maven.environment().putIfAbsent("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    children.run(maven);
    try (var files = Files.list(into)) {
      return files.findFirst().orElseThrow();
    }
  }

  private static Path location() {
    String chosen = System.getenv().getOrDefault("RATEDOCKET_CACHE", "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    }
    String caches = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return (caches.isEmpty() ? Path.of(home, ".cache") : Path.of(caches)).resolve("ratedocket");
  }
}
