package org.ratedocket.web.billing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.billing.RunFlight;
import org.ratedocket.application.billing.RunView;
import org.ratedocket.application.history.Event;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.filing.Happening;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

/** A run's events, in words. */
final class RunHistory {
  private RunHistory() {}

  static List<Happening> of(RunView view) {
    return view.events().stream().map(event -> told(view, event)).toList();
  }

  private static Happening told(RunView view, Event event) {
    Map<String, String> given = event.act().details();
    Function<String, Optional<String>> detail = name -> Optional.ofNullable(given.get(name));
    Function<String, Integer> count = name -> Integer.valueOf(detail.apply(name).orElseThrow());
    List<Link> details = new ArrayList<>();
    Consumer<String> say = words -> details.add(new Link(words, null));
    detail.apply("file").ifPresent(say);
    detail
        .apply("row")
        .ifPresent(
            row ->
                details.add(
                    new Link(
                        Pages.word("runRowNumber", row),
                        RunPages.href(view.run().id()) + "/flights/" + row)));
    for (Field<?> column : view.regime().billing().orElseThrow().file().columns()) {
      detail
          .apply("now." + column.name())
          .ifPresent(
              now ->
                  say.accept(
                      Pages.word(
                          "runChanged",
                          column.label(),
                          orNone(given.get("was." + column.name())),
                          orNone(now))));
    }
    detail
        .apply("state")
        .flatMap(code -> Codes.find(RunFlight.State.class, code))
        .ifPresent(state -> say.accept(Pages.say(state.label())));
    detail
        .apply("flights")
        .ifPresent(any -> say.accept(Pages.word("runFlightCount", count.apply("flights"))));
    detail
        .apply("total")
        .ifPresent(
            total -> {
              say.accept(
                  Pages.word(
                      "runBalance",
                      count.apply("rows"),
                      count.apply("priced"),
                      count.apply("exempt"),
                      count.apply("held")));
              say.accept(Pages.word("runMoney", new BigDecimal(total), view.currency()));
            });
    detail.apply("basis").ifPresent(number -> say.accept(Pages.word("runBasis", number)));
    detail
        .apply("run")
        .or(() -> detail.apply("follows"))
        .ifPresent(
            other ->
                details.add(
                    new Link(Pages.word("runOther"), RunPages.href(UUID.fromString(other)))));
    return new Happening(
        Pages.word("runAct." + event.act().name()),
        event.act(),
        details,
        given.getOrDefault("reasons", ""),
        event.hash());
  }

  private static String orNone(@Nullable String value) {
    return value == null || value.isEmpty() ? Pages.word("runNoValue") : value;
  }
}
