package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/** A line to one of the stack's servers, which a test can cut for one node alone. */
final class Relay implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final Set<Socket> open = ConcurrentHashMap.newKeySet();
  private final int target;
  private volatile boolean cut;
  private volatile String lastWords = "";

  Relay(int target) throws IOException {
    this.target = target;
    new Thread(this::accept).start();
  }

  /** The same address, through this relay. */
  String to(String address) {
    return address.replace(":" + target, ":" + listener.getLocalPort());
  }

  void cut() {
    cut = true;
    open.forEach(this::hangUp);
  }

  void mend() {
    cut = false;
  }

  /** The next connection that sends these words will never hear that its commit has succeeded. */
  void loseCommitAfter(String words) {
    lastWords = words;
  }

  @Override
  public void close() throws IOException {
    listener.close();
    cut();
  }

  private void accept() {
    while (!listener.isClosed()) {
      try {
        Socket client = listener.accept();
        if (cut) {
          client.close();
        } else {
          Socket server = new Socket(listener.getInetAddress(), target);
          AtomicBoolean doomed = new AtomicBoolean();
          new Thread(
                  () ->
                      pass(
                          client,
                          server,
                          sent -> {
                            if (!lastWords.isEmpty() && sent.contains(lastWords)) {
                              lastWords = "";
                              doomed.set(true);
                            }
                            return true;
                          }))
              .start();
          new Thread(
                  () -> pass(server, client, heard -> !(doomed.get() && heard.contains("COMMIT"))))
              .start();
        }
      } catch (IOException closed) {
        // The test is over.
      }
    }
  }

  private void pass(Socket from, Socket to, Predicate<String> allowed) {
    open.add(from);
    try (InputStream in = from.getInputStream()) {
      to.setTcpNoDelay(true);
      byte[] buffer = new byte[1 << 16];
      for (int read = in.read(buffer);
          read >= 0 && allowed.test(new String(buffer, 0, read, ISO_8859_1));
          read = in.read(buffer)) {
        to.getOutputStream().write(buffer, 0, read);
      }
    } catch (IOException cutOff) {
      // Either side has hung up.
    } finally {
      hangUp(from);
      hangUp(to);
    }
  }

  private void hangUp(Socket socket) {
    open.remove(socket);
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
