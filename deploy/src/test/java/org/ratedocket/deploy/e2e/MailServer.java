package org.ratedocket.deploy.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A real SMTP server on loopback, which is down until it is started. */
final class MailServer implements AutoCloseable {
  final int port;
  final GreenMail server;

  MailServer() throws IOException {
    port = TemporaryStack.freePort();
    ServerSetup setup = new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
    setup.setServerStartupTimeout(30_000);
    server = new GreenMail(setup);
  }

  /** GreenMail takes every address, so for this work a few lines answer on its port instead. */
  void refuseRecipients(String reply, Runnable work) throws IOException {
    try (ServerSocket listener = new ServerSocket(port, 5, InetAddress.getLoopbackAddress())) {
      new Thread(() -> refuse(listener, reply)).start();
      work.run();
    }
  }

  private static void refuse(ServerSocket listener, String reply) {
    while (!listener.isClosed()) {
      try (Socket client = listener.accept()) {
        BufferedReader lines =
            new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
        for (String line = ""; line != null; line = lines.readLine()) {
          String answer = line.isEmpty() ? "220 Ready" : line.startsWith("RCPT") ? reply : "250 OK";
          client.getOutputStream().write((answer + "\r\n").getBytes(UTF_8));
        }
      } catch (IOException e) {
        // The client has hung up, or the work is done.
      }
    }
  }

  List<MimeMessage> received() {
    return List.of(server.getReceivedMessages());
  }

  /** Of the mail whose text has all these words. */
  List<String> recipients(String... words) throws Exception {
    List<String> all = new ArrayList<>();
    for (MimeMessage message : received()) {
      if (Stream.of(words).allMatch(((String) message.getContent())::contains)) {
        all.add(message.getHeader("To", ",").replace("@ratedocket.example", ""));
      }
    }
    return all;
  }

  @Override
  public void close() {
    server.stop();
  }
}
