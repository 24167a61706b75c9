package org.ratedocket.persistence.billing;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.ratedocket.application.billing.Translations;
import org.ratedocket.application.wording.Language;
import org.ratedocket.persistence.storage.Jdbc;

@Singleton
class StoredTranslations implements Translations {
  private final Jdbc sql;

  StoredTranslations(DataSource database) {
    this.sql = new Jdbc(database);
  }

  @Override
  public void keep(Language language, SortedMap<String, String> byEnglish) {
    sql.change(
        "insert into billing_phrase (language, english, words) select ?, * from unnest(?::text[], ?::text[]) on conflict do nothing",
        language.tag(),
        byEnglish.keySet(),
        byEnglish.values());
  }

  @Override
  public Map<String, String> of(Language language, Collection<String> english) {
    return sql
        .list(
            row -> Map.entry(row.getString(1), row.getString(2)),
            """
            select english, words from billing_phrase
            where language = ? and md5(english) = any (array(select md5(wanted) from unnest(?::text[]) wanted))""",
            language.tag(),
            english)
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
