package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratedocket.application.notice.Mail.State.HELD;
import static org.ratedocket.application.notice.Mail.State.SENT;

import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.application.access.Directory;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.notice.Audience;
import org.ratedocket.application.notice.Mail;
import org.ratedocket.application.notice.Mailer;
import org.ratedocket.application.notice.Notice;
import org.ratedocket.application.notice.Postman;
import org.ratedocket.application.time.Topic;
import org.ratedocket.application.wording.Language;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.persistence.notice.StoredMailLanguages;
import org.ratedocket.persistence.notice.StoredNotices;
import org.ratedocket.persistence.notice.StoredOutbox;
import org.ratedocket.web.directory.KeycloakDirectory;
import org.ratedocket.web.notice.MailSettings;
import org.ratedocket.web.notice.SmtpMailer;

/** The postman with PostgreSQL, Keycloak and an SMTP server, at moments that the test picks. */
class OutboxIT {
  private static final Catalogue CATALOGUE = Catalogue.installed();
  private static final Instant START = Instant.parse("2041-03-01T12:00:00Z");

  private final ScratchTables tables =
      new ScratchTables(
          "notice", "notice_read", "notice_horizon", "notice_left", "mail", "person_language");
  private final StoredMailLanguages languages =
      new StoredMailLanguages(tables.source(), Language.ENGLISH);
  private final StoredNotices notices = new StoredNotices(tables.source());
  private final StoredOutbox outbox = new StoredOutbox(tables.source());
  private final MailServer mail = new MailServer();
  private final Map<String, String> settings =
      new HashMap<>(
          Map.of(
              "host", "127.0.0.1",
              "from", "Autorité <filings@authority.example>",
              "links", "https://authority.example/"));
  private MailSettings.Security security = MailSettings.Security.NONE;
  private String keycloak = Stack.running().keycloakUrl();

  OutboxIT() throws IOException, SQLException {}

  @AfterEach
  void close() throws SQLException {
    mail.close();
    tables.close();
  }

  @Test
  void nothingIsLostWhileKeycloakOrTheMailServerIsDown() throws Exception {
    queue("post", "Post", "More time");
    String running = keycloak;
    keycloak = "http://127.0.0.1:" + mail.port;
    deliver(0);
    assertThat(outbox.list(9))
        .singleElement()
        .extracting(Mail::failure)
        .asString()
        .contains("Keycloak does not answer");
    keycloak = running;
    long second = 30;
    for (long pause : List.of(30, 60, 120, 240, 480, 960, 1920, 3600, 3600)) {
      deliver(second);
      second += pause;
      assertThat(outbox.list(9))
          .extracting(Mail::at)
          .containsExactly(START.plusSeconds(second), START.plusSeconds(second));
    }
    assertThat(outbox.list(9)).allMatch(waiting -> waiting.failure().contains("127.0.0.1"));
    mail.server.start();
    deliver(second - 1);
    assertThat(mail.received()).isEmpty();
    deliver(second);
    deliver(second + 100_000);
    assertThat(mail.recipients()).containsExactlyInAnyOrder("post.filer", "post.signatory");
    assertThat(outbox.counts()).isEqualTo(Map.of(SENT, 2));
  }

  @Test
  void severalNodesSendEachMailOnce() throws Exception {
    mail.server.start();
    IntStream.range(0, 12).forEach(number -> queue("post", "Post", "Number " + number));
    ExecutorService nodes = Executors.newFixedThreadPool(4);
    try {
      for (Future<Object> node :
          nodes.invokeAll(Collections.nCopies(4, Executors.callable(() -> deliver(0))))) {
        node.get();
      }
    } finally {
      nodes.shutdown();
    }
    Set<String> ids = new HashSet<>();
    for (MimeMessage message : mail.received()) {
      assertThat(ids.add(message.getMessageID())).isTrue();
    }
    assertThat(ids).hasSize(24);
  }

  @Test
  void mailOfANodeThatDiedIsTakenOver() {
    mail.server.start();
    Notice notice = queue("post", "Post", "More time");
    assertThat(notices.add(notice)).as("the same notice again").isFalse();
    assertThat(outbox.claim(START, START.plusSeconds(600))).isPresent();
    deliver(599);
    assertThat(mail.received()).isEmpty();
    deliver(600);
    assertThat(mail.received()).hasSize(2);
  }

  @Test
  void mailForNobodyIsHeldUntilItIsReleased() {
    queue("no-accounts", "Newcomer", "More time");
    deliver(0);
    deliver(100_000);
    Mail held = outbox.list(9).get(0);
    assertThat(List.of(held.state(), held.attempts())).containsExactly(HELD, 1);
    assertThat(held.failure()).contains("no-accounts", "mail address");
    assertThat(outbox.release(START)).isOne();
    deliver(0);
    assertThat(outbox.list(9).get(0).attempts()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"550 No such mailbox, HELD", "452 Mailbox full, WAITING"})
  void onlyAnAddressThatIsRefusedForGoodIsHeld(String reply, Mail.State state) throws Exception {
    queue("post", "Post", "More time");
    mail.refuseRecipients(reply, () -> deliver(0));
    assertThat(outbox.counts()).isEqualTo(Map.of(state, 2));
    assertThat(outbox.list(9)).allMatch(refused -> refused.failure().contains(reply));
  }

  @Test
  void whatPeopleWroteStaysText() throws Exception {
    mail.server.start();
    queue(
        "post",
        "Pošta =?UTF-8?Q?x?= <b>\r\nBcc: other@ratedocket.example",
        "<a href=x>Č</a> {0}\n.\nSubject: other");
    deliver(0);
    assertThat(mail.recipients()).containsExactlyInAnyOrder("post.filer", "post.signatory");
    MimeMessage message = mail.received().get(0);
    assertThat(message.getHeader("Bcc")).isNull();
    assertThat(message.getFrom()[0]).hasFieldOrPropertyWithValue("personal", "Autorité");
    assertThat(message.getSubject())
        .startsWith(
            "Deadline extended: Pošta = ?UTF-8?Q?x?= <b> Bcc: other@ratedocket.example, Universal");
    assertThat(message.getContentType()).isEqualTo("text/plain; charset=UTF-8");
    assertThat(((String) message.getContent()).lines())
        .contains(
            "The deadline is the end of 15 July 2041, Ljubljana time.",
            "https://authority.example/due")
        .containsSequence("> <a href=x>Č</a> {0}", "> .", "> Subject: other");
  }

  @Test
  void eachIsWrittenToInTheLanguageThatTheyLastRead() throws Exception {
    mail.server.start();
    languages.remember(new Person(DemoAccount.POST_FILER.id(), "Filer"), Language.FRENCH);
    queue("post", "Post", "More time");
    deliver(0);
    assertThat(mail.recipients("le 15 juillet 2041 en fin de journée"))
        .containsExactly("post.filer");
    assertThat(mail.recipients("the end of 15 July 2041")).containsExactly("post.signatory");
  }

  @Test
  void nothingIsSentInTheClearOrWithAWrongPassword() {
    mail.server.start();
    mail.server.setUser("app", "right");
    queue("post", "Post", "More time");
    security = MailSettings.Security.STARTTLS;
    deliver(0);
    assertThat(outbox.list(9).get(0).failure()).contains("STARTTLS");
    security = MailSettings.Security.NONE;
    settings.putAll(Map.of("username", "app", "password", "wrong"));
    deliver(10_000);
    assertThat(outbox.list(9).get(0).failure()).contains("535");
    assertThat(mail.received()).isEmpty();
    settings.put("password", "right");
    deliver(20_000);
    assertThat(mail.received()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"from, RATEDOCKET_MAIL_FROM", "links, RATEDOCKET_MAIL_LINKS"})
  void aMissingSettingIsNamed(String setting, String variable) {
    settings.remove(setting);
    assertThatThrownBy(this::mailer).hasMessageContaining(variable);
  }

  private Notice queue(String organisation, String company, String words) {
    FilingType type = CATALOGUE.filingType("si-postal-claim");
    Topic topic =
        Topic.unstarted(new Subject(type.id(), organisation, type.period("2040")), type, company);
    Notice notice =
        new Notice(
            UUID.randomUUID(),
            new Audience(Audience.Kind.COMPANY, organisation),
            Notice.EXTENSION,
            "",
            topic,
            new Person("analyst", "Analyst"),
            START,
            LocalDate.of(2041, 7, 15),
            words);
    notices.add(notice);
    outbox.add(
        new Mail(
            notice.id(),
            notice.id(),
            null,
            Language.ENGLISH,
            Mail.State.WAITING,
            0,
            START,
            START,
            null));
    return notice;
  }

  private void deliver(long second) {
    Clock clock = Clock.fixed(START.plusSeconds(second), ZoneOffset.UTC);
    Directory directory =
        new KeycloakDirectory(
            keycloak, "ratedocket", Stack.secret("keycloak.directory.secret"), clock);
    new Postman(tables, outbox, notices, directory, languages, mailer(), CATALOGUE, clock)
        .deliver();
  }

  private Mailer mailer() {
    Function<String, Optional<String>> given = name -> Optional.ofNullable(settings.get(name));
    return new SmtpMailer(
        new Settings(
            given.apply("host"),
            mail.port,
            security,
            given.apply("username"),
            given.apply("password"),
            given.apply("from"),
            given.apply("links")));
  }

  private record Settings(
      Optional<String> host,
      int port,
      MailSettings.Security security,
      Optional<String> username,
      Optional<String> password,
      Optional<String> from,
      Optional<String> links)
      implements MailSettings {}
}
