package org.ratedocket.web.page;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.http.Failures;
import org.ratedocket.web.json.ProblemJson;

/** What is wrong with a small form whose controls have their faults' input names as ids. */
public record Complaints(int status, List<Link> summary) {
  public static final Complaints NONE = new Complaints(200, List.of());

  public static Complaints of(Refusal refusal) {
    return of(refusal, Place::input);
  }

  /** For a form with rows, whose controls have ids like {@code rulings-2-reasons}. */
  public static Complaints byCell(Refusal refusal) {
    return of(
        refusal,
        place ->
            place.input()
                + (place.row() == 0 ? "" : "-" + place.row())
                + (place.column() == null ? "" : "-" + place.column()));
  }

  /** {@code id} gives the control that a place is typed in. */
  public static Complaints of(Refusal refusal, Function<Place, String> id) {
    return new Complaints(
        ProblemJson.UNPROCESSABLE,
        refusal.faults().stream()
            .map(
                fault ->
                    new Link(
                        Pages.say(fault.cause()),
                        fault.place() == null ? null : "#" + id.apply(fault.place())))
            .toList());
  }

  /** Only a conflict is worth showing the form again for; {@code href} is where to look. */
  public static Complaints of(Declined declined, @Nullable String href) {
    if (declined.ground() != Declined.Ground.CONFLICT) {
      throw declined;
    }
    return new Complaints(
        Failures.status(declined), List.of(new Link(Pages.say(declined.reason()), href)));
  }

  /** Empty if that control is fine. */
  public String about(String id) {
    return summary.stream()
        .filter(link -> ("#" + id).equals(link.href()))
        .map(Link::text)
        .collect(joining(" "));
  }
}
