package org.ratedocket.application.calculation;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.chart.Chart;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Rule;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/** A calculator's declaration in words, for its public page, the API and the reference docs. */
public record Description(
    String id,
    String title,
    String purpose,
    List<Law> rules,
    List<Part> sections,
    List<Term> results,
    List<Picture> charts,
    List<Constant> parameters,
    List<Report.TakenReading> readings,
    Map<String, String> alternatives) {
  private static final Texts LABELS = Texts.beside(Description.class);

  /** A version of the law, with its period of force in words. */
  public record Law(String id, String name, String inForce) {}

  /** A section of the form. */
  public record Part(String name, String title, List<Term> inputs) {}

  /** A chart, with the names of the results that it is drawn from. */
  public record Picture(String title, String caption, List<String> results) {}

  /** One dated value of a parameter. */
  public record Constant(
      String name,
      String label,
      String value,
      String unit,
      String shown,
      LocalDate since,
      Cited citation) {}

  /**
   * {@code alternatives} gives, by a reading's id, the input with which a request sets it aside.
   */
  public static Description of(Calculator calculator, Wording wording) {
    Map<String, String> alternatives = new HashMap<>();
    for (Item item : calculator.form().items()) {
      if (item instanceof Field<?> field && field.reading() != null) {
        alternatives.put(field.reading().id(), field.name());
      }
    }
    return new Description(
        calculator.id(),
        wording.say(calculator.title()),
        wording.say(calculator.purpose()),
        calculator.rules().versions().stream().map(rule -> law(rule, wording)).toList(),
        calculator.form().sections().stream()
            .map(
                section ->
                    new Part(
                        section.name(),
                        wording.say(section.title()),
                        terms(section.items(), wording)))
            .toList(),
        terms(calculator.results(), wording).stream().map(Term::asResult).toList(),
        calculator.charts().stream().map(chart -> picture(chart, wording)).toList(),
        calculator.parameters().stream()
            .flatMap(
                parameter ->
                    parameter.values().stream().map(dated -> constant(parameter, dated, wording)))
            .toList(),
        calculator.readings().stream()
            .map(reading -> Report.TakenReading.of(reading, null, wording))
            .toList(),
        alternatives);
  }

  /** The input with which a request chooses another reading, or null if there is no other. */
  public @Nullable Term alternativeTo(Report.TakenReading reading) {
    return sections.stream()
        .flatMap(section -> section.inputs().stream())
        .filter(input -> input.name().equals(alternatives.get(reading.id())))
        .findFirst()
        .orElse(null);
  }

  private static List<Term> terms(List<Item> items, Wording wording) {
    return items.stream().map(item -> Term.of(item, wording)).toList();
  }

  private static Picture picture(Chart chart, Wording wording) {
    Table table = chart.table();
    Stream<? extends Item> shown = table == null ? chart.columns().stream() : Stream.of(table);
    return new Picture(
        wording.say(chart.title()),
        wording.say(chart.caption()),
        Stream.<Item>concat(shown, chart.singles().stream()).map(Item::name).toList());
  }

  private static Law law(Rule rule, Wording wording) {
    LocalDate until = rule.until();
    Text inForce =
        until == null
            ? LABELS.text("inForce.from", rule.from())
            : LABELS.text("inForce.between", rule.from(), until);
    return new Law(rule.id(), wording.say(rule.name()), wording.say(inForce));
  }

  private static Constant constant(Parameter parameter, Parameter.Dated dated, Wording wording) {
    return new Constant(
        parameter.name(),
        wording.say(parameter.label()),
        dated.value().toString(),
        wording.unit(parameter.unit().symbol()),
        wording.say(parameter.figure(dated)),
        dated.since(),
        Cited.of(dated.citation(), wording));
  }
}
