package org.ratedocket.web.account;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.ratedocket.application.account.FileQuestions;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.Question;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

/** Asks for a file of records, and for whatever must be known to read it. */
record FileForm(String title, Link back, String lead, String action, Table table) {
  private static final String CHOICE = "choice.";

  Response show() {
    return asking(List.of()).show(Complaints.NONE);
  }

  /** The work gives the address to go to. */
  Response take(
      MultipartFormDataInput form,
      FileQuestions questions,
      BiFunction<Upload, Choices, String> work) {
    MultivaluedMap<String, String> answers = new MultivaluedHashMap<>();
    form.getValues()
        .forEach(
            (name, values) ->
                values.stream()
                    .filter(value -> !value.isFileItem() && !value.getValue().isEmpty())
                    .forEach(value -> answers.add(name, value.getValue())));
    Choices choices = Parameters.choices(answers);
    try {
      Upload file = file(form);
      List<Question> asked =
          questions.about(file, choices, table).stream()
              .filter(question -> question.isOpen() || answers.containsKey(CHOICE + question.key()))
              .toList();
      return asked.stream().anyMatch(Question::isOpen)
          ? asking(asked)
              .show(Complaints.of(new Refusal(Upload.FILE, Pages.text("accountAnswerFirst"))))
          : Asking.after(() -> work.apply(file, choices), asking(asked)::show);
    } catch (Refusal unreadable) {
      return asking(List.of()).show(Complaints.of(unreadable));
    }
  }

  private Asking asking(List<Question> questions) {
    String hint =
        Pages.word(
            columns(false).isEmpty() ? "accountFileHint" : "accountFileHintWithMore",
            columns(true),
            columns(false));
    List<Asking.Box> boxes =
        new ArrayList<>(
            List.of(
                new Asking.Box("file", Pages.word("accountFile"), hint, "file", "", List.of())));
    for (Question question : questions) {
      boxes.add(
          new Asking.Box(
              CHOICE + question.key(),
              Pages.say(question.text()),
              "",
              "text",
              requireNonNullElse(question.answer(), ""),
              question.options().stream()
                  .map(option -> new Term.Option(option.value(), Pages.say(option.label())))
                  .toList()));
    }
    return new Asking(title, back, lead, action, boxes);
  }

  private List<Text> columns(boolean required) {
    return table.columns().stream()
        .filter(column -> column.required() == required)
        .map(Field::label)
        .toList();
  }

  private static Upload file(MultipartFormDataInput form) {
    for (FormValue value : form.getValues().getOrDefault("file", List.of())) {
      if (value.isFileItem()) {
        try (InputStream content = value.getFileItem().getInputStream()) {
          return new Upload(
              requireNonNullElse(value.getFileName(), ""),
              content.readNBytes(Upload.MOST_BYTES + 1));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return new Upload("", new byte[0]);
  }
}
