package org.ratedocket.imports;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.ratedocket.application.access.Unavailable;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.SourceFile;

/** A billing run's file is read from the database. */
class StoredFileTest {
  @Test
  void aFileThatCannotBeFetchedJustNowIsNotCalledDamaged() {
    Unavailable away = Unavailable.database(new IOException("Connection refused"));
    SourceFile file =
        new SourceFile(
            "flights.csv",
            () -> {
              throw away;
            });

    assertThatThrownBy(
            () -> new SpreadsheetImporter().readTable(file, Tables.SERVICES, Choices.NONE))
        .isSameAs(away);
  }
}
