package org.ratedocket.persistence.law;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import java.sql.PreparedStatement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.ratedocket.application.history.History;
import org.ratedocket.application.law.LawStore;
import org.ratedocket.application.law.LawVersion;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.persistence.history.Seals;
import org.ratedocket.persistence.storage.Locks;
import org.ratedocket.persistence.storage.Sql;
import org.ratedocket.persistence.storage.StoredJson;

@ApplicationScoped
class StoredLaws implements LawStore {
  /** A tsvector holds a megabyte, so a longer provision is indexed in parts. */
  private static final int WORDS_A_ROW = 5_000;

  private final EntityManager database;

  private final History history;

  StoredLaws(EntityManager database, History history) {
    this.history = history;
    this.database = database;
  }

  @Override
  public void lock(String law) {
    Locks.hold(database, "law/" + law);
  }

  @Override
  public Map<String, Integer> latest() {
    // From the history, so that removing a version does not quietly bring back the one before.
    return rows(query(
            "select substr(stream, 5), max(number) from event where kind = 'law' group by stream"))
        .collect(Collectors.toMap(row -> (String) row[0], row -> (Integer) row[1]));
  }

  @Override
  public Optional<LawVersion> get(String law, int number) {
    String select = "select document from law_version where law = ?1 and number = ?2";
    return history.read("law/" + law).stream()
        .filter(imported -> imported.number() == number)
        .findFirst()
        .map(
            imported ->
                Seals.open(imported, (String) query(select, law, number).getSingleResultOrNull()))
        .map(json -> StoredJson.read(json, LawVersion.class));
  }

  @Override
  public String add(LawVersion version, List<List<String>> words) {
    String document = StoredJson.canonical(version);
    query(
            "insert into law_version (law, number, sha256, document) values (?1, ?2, ?3, ?4)",
            version.law(),
            version.number(),
            version.sha256(),
            document)
        .executeUpdate();
    query("delete from law_words where law = ?1", version.law()).executeUpdate();
    database
        .unwrap(Session.class)
        .doWork(
            connection -> {
              try (PreparedStatement insert =
                  connection.prepareStatement(
                      "insert into law_words values (?, ?, ?, to_tsvector('simple', ?))")) {
                insert.setString(1, version.law());
                insert.setInt(2, version.number());
                for (int provision = 0; provision < words.size(); provision++) {
                  List<String> all = words.get(provision);
                  insert.setInt(3, provision);
                  for (int from = 0; from < all.size(); from += WORDS_A_ROW) {
                    insert.setString(
                        4,
                        String.join(
                            " ", all.subList(from, Math.min(from + WORDS_A_ROW, all.size()))));
                    insert.addBatch();
                  }
                }
                insert.executeBatch();
              }
            });
    return Hashes.sha256(document);
  }

  @Override
  public List<Match> search(List<String> words, Set<String> laws, int most) {
    String prefixes = words.stream().map(word -> word + ":*").collect(Collectors.joining(" & "));
    String sql =
        """
        select law, version, provision from law_words, to_tsquery('simple', ?1) wanted
        where words @@ wanted and law in (?2)
        group by law, version, provision
        order by max(ts_rank(words, wanted, 1)) desc, law, provision limit ?3""";
    return rows(query(sql, prefixes, laws, most))
        .map(row -> new Match((String) row[0], (Integer) row[1], (Integer) row[2]))
        .toList();
  }

  private Query query(String sql, Object... values) {
    return Sql.query(database, sql, values);
  }

  private static Stream<Object[]> rows(Query query) {
    List<?> rows = query.getResultList();
    return rows.stream().map(Object[].class::cast);
  }
}
