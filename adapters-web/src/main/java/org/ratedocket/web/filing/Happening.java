package org.ratedocket.web.filing;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Places;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Event;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Standing;
import org.ratedocket.domain.filing.Verdict;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

/**
 * An event of the history, in words.
 *
 * @param details what it concerned
 * @param reasons as their author wrote them
 */
public record Happening(String what, Act act, List<Link> details, String reasons, String hash) {

  /** A run of saves by one person within an hour is told once, since the editor saves often. */
  public static List<Happening> of(FilingView view, List<Event> events) {
    List<List<Event>> runs = new ArrayList<>();
    for (Event event : events) {
      if (runs.isEmpty() || !continues(runs.get(runs.size() - 1).get(0).act(), event.act())) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(event);
    }
    return runs.stream().map(run -> told(view, run)).toList();
  }

  private static boolean continues(Act first, Act next) {
    return first.name().equals(Codes.of(Action.EDIT))
        && next.name().equals(first.name())
        && next.by().is(first.by())
        && Duration.between(first.at(), next.at()).toHours() < 1;
  }

  private static Happening told(FilingView view, List<Event> run) {
    Event event = run.get(run.size() - 1);
    Act act = event.act();
    Form form = view.type().calculator().form();
    Function<String, Optional<String>> given = name -> Optional.ofNullable(act.details().get(name));
    Stream<Optional<Object>> plain =
        Stream.of(
            given
                .apply("verdict")
                .flatMap(code -> Codes.find(Verdict.class, code))
                .map(Verdict::label),
            given
                .apply("standing")
                .flatMap(code -> Codes.find(Standing.class, code))
                .map(standing -> List.of(standing.label(), given.apply("reference").orElseThrow())),
            given
                .apply("kind")
                .flatMap(code -> Codes.find(Paper.StaffReport.Kind.class, code))
                .map(Paper.StaffReport.Kind::label),
            place(form, given, ""),
            given.apply("day").map(LocalDate::parse),
            given.apply("analystName").map(name -> Pages.text("toPerson", name)),
            given.apply("from").map(reference -> Pages.text("startedFrom", reference)),
            given.apply("late").filter(Boolean::parseBoolean).map(late -> Pages.text("late")),
            given.apply("file").map(name -> name),
            given
                .apply("inputs")
                .map(
                    last ->
                        run.stream()
                            .flatMap(
                                each ->
                                    Stream.of(
                                        each.act().details().getOrDefault("inputs", "").split(",")))
                            .distinct()
                            .flatMap(name -> form.item(name).stream())
                            .map(Item::label)
                            .toList()),
            Optional.of(run.size())
                .filter(saves -> saves > 1)
                .map(saves -> Pages.text("saveCount", saves)));
    List<Link> details = new ArrayList<>();
    plain
        .flatMap(Optional::stream)
        .forEach(detail -> details.add(new Link(Pages.say(detail), null)));
    Stream.iterate(1, number -> number + 1)
        .map(number -> place(form, given, "amendment." + number + "."))
        .takeWhile(Optional::isPresent)
        .forEach(place -> details.add(new Link(Pages.say(place.orElseThrow()), null)));
    given
        .apply("version")
        .ifPresent(
            number ->
                details.add(
                    new Link(
                        Pages.word("versionNumber", number),
                        Card.href(view.id()) + "/versions/" + number)));
    Action action = Codes.find(Action.class, act.name()).orElseThrow();
    return new Happening(
        Pages.say(action.done()),
        act,
        details,
        given.apply("reasons").or(() -> given.apply("text")).orElse(""),
        event.hash());
  }

  private static Optional<Object> place(
      Form form, Function<String, Optional<String>> given, String prefix) {
    return given
        .apply(prefix + "input")
        .map(
            input ->
                Places.name(
                    form,
                    new Place(
                        input,
                        Integer.parseInt(given.apply(prefix + "row").orElseThrow()),
                        given
                            .apply(prefix + "column")
                            .filter(name -> !name.isEmpty())
                            .orElse(null))));
  }
}
