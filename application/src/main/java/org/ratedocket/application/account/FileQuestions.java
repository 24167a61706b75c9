package org.ratedocket.application.account;

import java.util.List;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.Importer;
import org.ratedocket.application.importing.Question;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.form.Table;

/** What a file of records leaves to be decided, such as whether its dates put the day first. */
public record FileQuestions(Importer importer) {
  public List<Question> about(Upload file, Choices choices, Table table) {
    return importer
        .readTable(SourceFile.of(file.name(), file.content()), table, choices)
        .questions();
  }
}
