package org.ratedocket.web.dashboard;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.web.http.SearchParameters;
import org.ratedocket.web.page.Pages;

/** One control that narrows a list: a drop-down, or without options a box to type in. */
public record Filter(
    String name, String label, String chosen, @Nullable List<Term.Option> options) {
  /** The controls of one request, each holding what its address gives. */
  record Form(SearchParameters given) {
    Filter box(String name, String label) {
      return new Filter(name, label, given.given(name).orElse(""), null);
    }

    Filter choice(String name, String label, Stream<Term.Option> options) {
      return new Filter(name, label, given.given(name).orElse(""), options.toList());
    }

    Filter period() {
      return box("period", Pages.word("period"));
    }

    Filter companies(List<Organisation> companies, Term.Option... more) {
      return choice(
          "organisation",
          Pages.word("company"),
          Stream.concat(
              companies.stream().map(company -> new Term.Option(company.id(), company.name())),
              Stream.of(more)));
    }

    Filter types(Stream<FilingType> types) {
      return choice(
          "type",
          Pages.word("filingType"),
          types
              .map(type -> new Term.Option(type.id(), Pages.say(type.title())))
              .sorted(Comparator.comparing(Term.Option::label)));
    }
  }

  public boolean isBox() {
    return options == null;
  }
}
