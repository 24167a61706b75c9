package org.ratedocket.persistence.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Chain;
import org.ratedocket.application.history.ChainLink;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.History;
import org.ratedocket.application.history.Recorded;
import org.ratedocket.application.signing.CanonicalJson;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.application.storage.Tampered;
import org.ratedocket.persistence.storage.Locks;
import org.ratedocket.persistence.storage.Sql;

/** Each stream has its own chain, so writers to different filings never wait for each other. */
@ApplicationScoped
class StoredHistory implements History {
  private static final int SALT_BYTES = 16;

  private final SecureRandom random = new SecureRandom();
  private final EntityManager database;
  private final CanonicalJson json;

  StoredHistory(EntityManager database, CanonicalJson json) {
    this.database = database;
    this.json = json;
  }

  @Override
  public Event append(String stream, Act act) {
    Optional<Recorded> last = lastRow(stream);
    int number = last.map(Recorded::number).orElse(0) + 1;
    byte[] salt = new byte[SALT_BYTES];
    random.nextBytes(salt);
    String content =
        json.write(new ChainLink.Content(HexFormat.of().formatHex(salt), act.details()));
    String link =
        json.write(
            new ChainLink(
                ChainLink.FORMAT,
                stream,
                number,
                last.map(Recorded::hash).orElse(""),
                act.name(),
                act.by(),
                act.role(),
                act.at(),
                Hashes.sha256(content)));
    Event event = new Event(stream, number, act, Hashes.sha256(link), link, content);
    String insert =
        "insert into event (stream, number, sha256, document, content) values (?1, ?2, ?3, ?4, ?5)";
    Sql.query(database, insert, stream, number, event.hash(), link, content).executeUpdate();
    return event;
  }

  @Override
  public void lock(String stream) {
    Locks.hold(database, "history/" + stream);
  }

  @Override
  public List<Event> read(String stream) {
    Chain chain = Chain.of(EventRows.of(database, stream), json);
    if (!chain.breaks().isEmpty()) {
      throw tampered(stream, chain.breaks().get(0).number());
    }
    return chain.events();
  }

  @Override
  public Optional<Event> last(String stream) {
    return lastRow(stream)
        .map(row -> row.open(json).orElseThrow(() -> tampered(stream, row.number())));
  }

  private Optional<Recorded> lastRow(String stream) {
    return EventRows.select(database, "where stream = ?1 order by number desc limit 1", stream)
        .stream()
        .findFirst();
  }

  private static Tampered tampered(String stream, int number) {
    return new Tampered("Event " + number + " of " + stream);
  }
}
