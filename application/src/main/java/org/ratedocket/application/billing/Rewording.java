package org.ratedocket.application.billing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ratedocket.application.wording.Language;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.billing.Run;

/** A run's stored phrases in the language of whoever reads. Needs a transaction. */
record Rewording(Translations translations) {
  Run of(Run run) {
    Run.Trouble trouble = run.trouble();
    return new Run(
        run.id(),
        run.number(),
        run.origin(),
        run.status(),
        run.layout(),
        run.basis(),
        run.tally(),
        phrases(run.remarks()),
        trouble == null
            ? null
            : new Run.Trouble(
                phrases(trouble.causes()), trouble.questions().stream().map(this::of).toList()));
  }

  List<RunFlight> flights(List<RunFlight> flights) {
    UnaryOperator<String> words =
        words(
            flights.stream()
                .flatMap(
                    flight ->
                        Stream.concat(
                            flight.causes().stream(), Stream.ofNullable(flight.exemption())))
                .toList());
    return flights.stream()
        .map(
            flight -> {
              String exemption = flight.exemption();
              return new RunFlight(
                  flight.given(),
                  flight.state(),
                  flight.debtor(),
                  exemption == null ? null : words.apply(exemption),
                  flight.charges(),
                  flight.causes().stream().map(words).toList(),
                  flight.basis());
            })
        .toList();
  }

  List<RunView.HeldFor> causes(List<RunFlights.Cause> causes) {
    UnaryOperator<String> words = words(causes.stream().map(RunFlights.Cause::text).toList());
    return causes.stream()
        .map(cause -> new RunView.HeldFor(cause.text(), words.apply(cause.text()), cause.flights()))
        .toList();
  }

  List<String> phrases(List<String> english) {
    return english.stream().map(words(english)).toList();
  }

  private Run.Question of(Run.Question question) {
    UnaryOperator<String> words =
        words(
            Stream.concat(
                    Stream.of(question.text()), question.options().stream().map(Run.Option::label))
                .toList());
    return new Run.Question(
        question.key(),
        words.apply(question.text()),
        question.options().stream()
            .map(option -> new Run.Option(option.value(), words.apply(option.label())))
            .toList());
  }

  private UnaryOperator<String> words(List<String> english) {
    Language language = Wording.READER.language();
    Map<String, String> found =
        language == Language.ENGLISH || english.isEmpty()
            ? Map.of()
            : translations.of(language, Set.copyOf(english));
    return phrase -> found.getOrDefault(phrase, phrase);
  }
}
