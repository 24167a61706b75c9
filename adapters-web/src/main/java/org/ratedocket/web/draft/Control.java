package org.ratedocket.web.draft;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.wording.Notation;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.report.Answers;

/**
 * One box or drop-down of the editor.
 *
 * @param blank the words of a drop-down's empty option
 * @param suggestions the id of a list of values to offer; empty if there is none
 */
public record Control(
    String id,
    Term term,
    boolean prose,
    String value,
    List<Term.Option> options,
    String blank,
    String hint,
    String suggestions,
    String error) {
  private static final Pattern LONG_NUMBER = Pattern.compile("(-?)(\\d{5,})([.,]\\d+)?");

  static Control of(
      Field<?> field,
      Term term,
      Place place,
      @Nullable Entry entry,
      String suggestions,
      String error) {
    String text = entry == null ? "" : entry.text();
    String typed = Notation.current().typed(field.kind(), text);
    List<Term.Option> options = new ArrayList<>(term.options());
    // What a program or a file put there stays on the page, even if it is not an option.
    if (!options.isEmpty()
        && !text.isEmpty()
        && options.stream().noneMatch(option -> option.code().equals(text))) {
      options.add(new Term.Option(text, text));
    }
    return new Control(
        Controls.id(place),
        term,
        field.kind() instanceof Kind.Words words && words.prose(),
        field.shown(text) instanceof Figure ? grouped(typed) : typed,
        options,
        field.fallback() == null ? "" : Answers.byDefault(field),
        field.kind() instanceof Calendar<?> calendar ? Pages.say(calendar.hint()) : "",
        suggestions,
        error);
  }

  /** With spaces, the one grouping that reads the same in every country. */
  private static String grouped(String number) {
    Matcher parts = LONG_NUMBER.matcher(number);
    return parts.matches()
        ? parts.group(1)
            + parts.group(2).replaceAll("\\B(?=(\\d{3})+$)", " ")
            + requireNonNullElse(parts.group(3), "")
        : number;
  }
}
