package org.ratedocket.web.whatif;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.core.MultivaluedMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.ratedocket.application.whatif.Goal;
import org.ratedocket.application.whatif.Levers;
import org.ratedocket.application.whatif.Question;
import org.ratedocket.application.whatif.Scenario;
import org.ratedocket.application.whatif.Sensitivity;
import org.ratedocket.application.wording.Notation;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Kind;

/** A what-if's form as it was sent. Its numbers are in the notation of the page that sent it. */
public record Typed(MultivaluedMap<String, String> form) {
  static final String PREFIX = "if.";
  private static final String NOTATION = "notation";

  public String value(String name) {
    return requireNonNullElse(form.getFirst(name), "").strip();
  }

  public String percent() {
    return value("percent").isEmpty() ? Sensitivity.USUAL_PERCENT : value("percent");
  }

  /** The boxes that were filled in; an empty one leaves its lever as it is. */
  Map<String, String> changes(Function<String, Kind<?>> kindOf) {
    Map<String, String> changes = new TreeMap<>();
    form.keySet().stream()
        .filter(name -> name.startsWith(PREFIX) && !value(name).isEmpty())
        .forEach(
            name -> {
              String id = name.substring(PREFIX.length());
              changes.put(id, notation().stored(kindOf.apply(id), value(name)));
            });
    return changes;
  }

  Question question(Levers levers) {
    return new Question(
        changes(id -> levers.named(id).kind()),
        value("then").equals("rank") ? new Question.Rank(value("ranked"), number("percent")) : null,
        value("then").equals("solve")
            ? new Goal.Typed(
                value("vary"),
                value("want"),
                value("result"),
                value("condition"),
                number("target"),
                value("decimals"))
            : null);
  }

  /** As a page sends them back to open a part of the what-if. */
  static Map<String, String> carrying(Map<String, String> others, Scenario scenario) {
    Map<String, String> carried = new LinkedHashMap<>(others);
    scenario.changes().forEach(change -> carried.put(PREFIX + change.lever().id(), change.value()));
    return carried;
  }

  private String number(String name) {
    return notation().stored(Amount.in(Unit.ONE), value(name));
  }

  private Notation notation() {
    return Notation.of(form.getFirst(NOTATION));
  }
}
