package org.ratedocket.persistence.notice;

import jakarta.inject.Singleton;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.ratedocket.application.notice.MailLanguages;
import org.ratedocket.application.wording.Language;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.persistence.storage.Jdbc;

/** People's languages in PostgreSQL. Each call is one statement, and needs no transaction. */
@Singleton
public class StoredMailLanguages implements MailLanguages {
  private final Jdbc sql;
  private final Language usual;

  public StoredMailLanguages(
      DataSource database,
      @ConfigProperty(name = "ratedocket.language", defaultValue = "english") Language usual) {
    this.sql = new Jdbc(database);
    this.usual = usual;
  }

  /** Writes nothing while the language stays the same. */
  @Override
  public void remember(Person reader, Language language) {
    sql.change(
        """
        insert into person_language (person, language)
        select ?, ? where not exists (select from person_language where person = ? and language = ?)
        on conflict (person) do update set language = excluded.language""",
        reader.id(),
        language.tag(),
        reader.id(),
        language.tag());
  }

  @Override
  public Language of(Person recipient) {
    return sql
        .list(
            row -> row.getString(1),
            "select language from person_language where person = ?",
            recipient.id())
        .stream()
        .findFirst()
        .flatMap(Language::of)
        .orElse(usual);
  }
}
