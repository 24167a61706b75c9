package org.ratedocket.application.calculation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Choice;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/**
 * A field, table or column of a declaration, in words.
 *
 * @param kind amount, text, flag, choice, day, month, quarter, year or table
 * @param rules its limits, default and keys, each as a sentence
 */
public record Term(
    String name,
    String label,
    String help,
    String kind,
    String kindLabel,
    String unit,
    boolean required,
    List<String> rules,
    List<Option> options,
    List<Term> columns,
    @Nullable LegalTerm legal) {
  private static final Texts LABELS = Texts.beside(Term.class);

  /** One value of a choice. */
  public record Option(String code, String label) {}

  public static Term of(Item item, Wording wording) {
    String kind = item instanceof Field<?> field ? kind(field.kind()) : "table";
    List<Text> rules = item instanceof Field<?> field ? rules(field) : rules((Table) item);
    return new Term(
        item.name(),
        wording.say(item.label()),
        wording.find(item.help()).orElse(""),
        kind,
        wording.say(LABELS.text("kind." + kind)),
        item instanceof Field<?> field ? wording.unit(field) : "",
        item.required(),
        rules.stream().map(wording::say).toList(),
        item instanceof Field<?> field ? options(field, wording) : List.of(),
        item instanceof Table table
            ? table.columns().stream().map(column -> of(column, wording)).toList()
            : List.of(),
        LegalTerm.of(item.label(), wording));
  }

  /** A result is held to no limits, whatever its field allows as an input. */
  Term asResult() {
    return new Term(
        name,
        label,
        help,
        kind,
        kindLabel,
        unit,
        required,
        List.of(),
        options,
        columns.stream().map(Term::asResult).toList(),
        legal);
  }

  /** The label with the unit, as at the head of a column. */
  public String heading() {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  private static String kind(Kind<?> kind) {
    if (kind instanceof Amount) {
      return "amount";
    } else if (kind instanceof Calendar<?> calendar) {
      return calendar.name();
    } else if (kind instanceof Choice<?>) {
      return "choice";
    }
    return kind instanceof Kind.Flag ? "flag" : "text";
  }

  private static List<Option> options(Field<?> field, Wording wording) {
    List<String> codes =
        field.kind() instanceof Choice<?> choice
            ? choice.codes()
            : field.kind() instanceof Kind.Flag ? List.of("true", "false") : List.of();
    return codes.stream().map(code -> new Option(code, wording.say(field.shown(code)))).toList();
  }

  private static <T> List<Text> rules(Field<T> field) {
    List<Text> rules = new ArrayList<>();
    if (field.kind() instanceof Amount amount) {
      Function<Rational, Figure> shown = value -> Figure.constant(value, amount.unit());
      Rational least = amount.least();
      if (least != null && least.signum() == 0 && !amount.leastExcluded()) {
        rules.add(LABELS.text("rule.notNegative"));
      } else if (least != null) {
        rules.add(
            LABELS.text(
                amount.leastExcluded() ? "rule.above" : "rule.atLeast", shown.apply(least)));
      }
      Optional.ofNullable(amount.most())
          .ifPresent(most -> rules.add(LABELS.text("rule.atMost", shown.apply(most))));
      if (amount.wholeOnly()) {
        rules.add(LABELS.text("rule.whole"));
      }
      Optional.ofNullable(amount.usual())
          .ifPresent(
              usual ->
                  rules.add(
                      LABELS.text(
                          "rule.usual", shown.apply(usual.low()), shown.apply(usual.high()))));
    }
    T fallback = field.fallback();
    if (fallback != null) {
      rules.add(LABELS.text("rule.fallback", field.kind().shown(fallback)));
    }
    return rules;
  }

  private static List<Text> rules(Table table) {
    List<Text> rules = new ArrayList<>();
    if (!table.key().isEmpty()) {
      rules.add(LABELS.text("rule.key", table.key().stream().map(Field::label).toList()));
    }
    table
        .references()
        .forEach(
            reference ->
                rules.add(
                    LABELS.text(
                        "rule.reference", reference.column().label(), reference.target().label())));
    if (table.presence() == Table.Presence.MAY_BE_EMPTY) {
      rules.add(LABELS.text("rule.mayBeEmpty"));
    }
    return rules;
  }
}
