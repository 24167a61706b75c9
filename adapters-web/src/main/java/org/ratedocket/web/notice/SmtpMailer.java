package org.ratedocket.web.notice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.notice.Mailer;
import org.ratedocket.application.notice.Told;
import org.ratedocket.web.page.Pages;

/** Sends notices as plain text. Made at start-up, so that a bad setting stops the start. */
@Startup
@Singleton
public class SmtpMailer implements Mailer {
  private static final String PATIENCE_MS = "20000";

  private record Sender(String host, InternetAddress from, String links, Session session) {}

  private final MailSettings settings;
  private final @Nullable Sender sender;

  public SmtpMailer(MailSettings settings) {
    this.settings = settings;
    this.sender = settings.host().map(host -> sender(host, settings)).orElse(null);
  }

  @Override
  public Optional<String> server() {
    return settings.host().map(host -> host + ":" + settings.port());
  }

  @Override
  public void send(UUID id, String address, Told told) {
    Sender from = requireNonNull(sender);
    try {
      MimeMessage message = new MimeMessage(from.session());
      message.setFrom(from.from());
      message.setRecipient(Message.RecipientType.TO, new InternetAddress(address, true));
      message.setSubject(MailText.subject(told), UTF_8.name());
      message.setText(MailText.body(told, from.links()), UTF_8.name());
      message.setHeader("Auto-Submitted", "auto-generated");
      message.saveChanges();
      String domain = from.from().getAddress().replaceFirst(".*@", "");
      message.setHeader("Message-ID", "<" + id + "@" + domain + ">");
      Transport transport = from.session().getTransport("smtp");
      try {
        transport.connect(
            from.host(),
            settings.port(),
            settings.username().orElse(null),
            settings.password().orElse(null));
        transport.sendMessage(message, message.getAllRecipients());
      } finally {
        close(transport);
      }
    } catch (MessagingException e) {
      boolean lasting =
          e instanceof AddressException
              || (e.getNextException() instanceof SMTPAddressFailedException refused
                  && refused.getReturnCode() >= 500);
      String cause =
          e.getMessage()
              + (e.getNextException() == null ? "" : ": " + e.getNextException().getMessage());
      throw new Undelivered(MailText.oneLine(cause), lasting);
    }
  }

  private static void close(Transport transport) {
    try {
      transport.close();
    } catch (MessagingException e) {
      // A mail that the server has taken is sent, however the goodbye went.
    }
  }

  private static Sender sender(String host, MailSettings settings) {
    Properties smtp = new Properties();
    Stream.of("connectiontimeout", "timeout", "writetimeout")
        .forEach(name -> smtp.setProperty("mail.smtp." + name, PATIENCE_MS));
    String starttls = Boolean.toString(settings.security() == MailSettings.Security.STARTTLS);
    smtp.setProperty("mail.smtp.starttls.enable", starttls);
    smtp.setProperty("mail.smtp.starttls.required", starttls);
    smtp.setProperty(
        "mail.smtp.ssl.enable", Boolean.toString(settings.security() == MailSettings.Security.TLS));
    smtp.setProperty("mail.smtp.ssl.checkserveridentity", "true");
    String links =
        settings
            .links()
            .filter(address -> address.matches("https?://\\S+"))
            .orElseThrow(() -> new IllegalStateException(Pages.word("mailLinksNeeded")));
    try {
      InternetAddress given = new InternetAddress(settings.from().orElse(""), true);
      // Anew, so that a name outside ASCII is encoded.
      InternetAddress from =
          new InternetAddress(given.getAddress(), given.getPersonal(), UTF_8.name());
      smtp.setProperty("mail.from", from.getAddress());
      return new Sender(host, from, links.replaceFirst("/$", ""), Session.getInstance(smtp));
    } catch (AddressException | IOException e) {
      throw new IllegalStateException(Pages.word("mailFromNeeded"), e);
    }
  }
}
