package org.ratedocket.web.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.whatif.Lever;
import org.ratedocket.application.whatif.Levers;
import org.ratedocket.application.wording.Notation;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Section;
import org.ratedocket.web.page.Pages;

/** Some levers under one heading, each with a box for its other value. */
public record Boxes(String title, List<Box> boxes, boolean open) {
  private static final int MOST_UNFOLDED = 15;

  /** {@code now} is empty for a whole column; {@code options} is empty for a box to type in. */
  public record Box(
      String id, String label, String now, String unit, String value, List<Term.Option> options) {}

  /** Parameters and readings come first: they are what only a what-if can change. */
  static List<Boxes> of(Levers levers, Map<String, String> values) {
    Form form = levers.calculator().form();
    List<Boxes> all = new ArrayList<>();
    all.add(
        of(
            Pages.word("parameters"),
            levers.parameters(),
            values,
            levers.parameters().size() <= MOST_UNFOLDED));
    all.add(
        of(
            Pages.word("readings"),
            form.items().stream()
                .filter(Boxes::choosesReading)
                .flatMap(item -> levers.of(item).stream())
                .toList(),
            values,
            true));
    for (Section section : form.sections()) {
      all.add(
          of(
              Pages.say(section.title()),
              section.items().stream()
                  .filter(item -> !choosesReading(item))
                  .flatMap(item -> levers.of(item).stream())
                  .toList(),
              values,
              false));
    }
    return all.stream().filter(group -> !group.boxes().isEmpty()).toList();
  }

  /** It is open if it holds a change. */
  static Boxes of(
      String title, List<? extends Lever> levers, Map<String, String> values, boolean open) {
    List<Box> boxes =
        levers.stream().map(lever -> box(lever, values.getOrDefault(lever.id(), ""))).toList();
    return new Boxes(title, boxes, open || boxes.stream().anyMatch(box -> !box.value().isEmpty()));
  }

  /** The value as the case stands, with its unit. */
  static String now(Lever lever) {
    return lever instanceof Lever.Statutory statutory
        ? String.join(
            " / ",
            statutory.used().stream()
                .map(value -> Pages.say(lever.shown(value.toString())))
                .toList())
        : lever
            .present()
            .map(value -> Pages.say(lever.shown(value)))
            .orElseGet(() -> Pages.word("notGiven"));
  }

  private static Box box(Lever lever, String value) {
    return new Box(
        Typed.PREFIX + lever.id(),
        Pages.say(lever.label()),
        lever instanceof Lever.Column ? "" : now(lever),
        lever.amount().map(amount -> Wording.READER.unit(amount.unit().symbol())).orElse(""),
        Notation.current().typed(lever.kind(), value),
        lever instanceof Lever.Input input
            ? Term.of(input.field(), Wording.READER).options()
            : List.of());
  }

  private static boolean choosesReading(Item item) {
    return item instanceof Field<?> field && field.reading() != null;
  }
}
