package org.ratedocket.deploy.e2e;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.stream.Stream;
import org.ratedocket.deploy.local.LocalStack;

/** A stack that lasts as long as the tests, and leaves only its logs in target/stack-logs. */
public final class TemporaryStack {
  private TemporaryStack() {}

  /** Gives the data folder once the stack is ready. */
  static Path start() throws IOException, SQLException {
    Path data = Files.createTempDirectory("ratedocket test ");
    LocalStack stack = new LocalStack(Stack.PROJECT, data, System.out::println);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> discard(stack, data)));
    stack.start(freePort(), true);
    return data;
  }

  public static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private static void discard(LocalStack stack, Path data) {
    try {
      stack.close();
      Path kept = Files.createDirectories(Stack.PROJECT.resolve("deploy/target/stack-logs"));
      try (Stream<Path> logs = Files.list(data.resolve("logs"))) {
        for (Path log : logs.toList()) {
          Files.copy(log, kept.resolve(log.getFileName()), REPLACE_EXISTING);
        }
      }
      delete(data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void delete(Path folder) {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
