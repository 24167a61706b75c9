package org.ratedocket.web.account;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

/**
 * A page that asks one thing: a few values, a file, or only for a button to be pressed.
 *
 * @param title also the words on its button
 * @param back where it was reached from, which is also its caption
 */
public record Asking(String title, Link back, String lead, String action, List<Box> boxes) {
  /** One control: a list if it has options, and otherwise of a type that the tag box knows. */
  public record Box(
      String id, String label, String hint, String type, String value, List<Term.Option> options) {
    Box among(List<Term.Option> listed) {
      return new Box(id, label, hint, type, value, listed);
    }
  }

  @CheckedTemplate(basePath = "account")
  static class Templates {
    static native TemplateInstance ask(Asking form, Complaints complaints);
  }

  public boolean takesFile() {
    return boxes.stream().anyMatch(box -> box.type().equals("file"));
  }

  Response show(Complaints complaints) {
    return Pages.show(complaints.status(), Templates.ask(this, complaints));
  }

  /** Does what was asked and goes where that leads, or asks again and says what is wrong. */
  static Response after(Supplier<String> act, Function<Complaints, Response> again) {
    try {
      return Pages.goTo(act.get());
    } catch (Refusal refusal) {
      return again.apply(Complaints.of(refusal));
    } catch (Declined declined) {
      return again.apply(Complaints.of(declined, null));
    }
  }

  static List<Box> boxes(Table table, Map<String, String> typed) {
    return table.columns().stream().map(column -> box(column, typed)).toList();
  }

  static Map<String, String> typed(Table table, MultivaluedMap<String, String> form) {
    return table.columns().stream()
        .collect(
            Collectors.toMap(
                Field::name, column -> requireNonNullElse(form.getFirst(column.name()), "")));
  }

  private static Box box(Field<?> column, Map<String, String> typed) {
    String type =
        column.kind().equals(Calendar.DAY)
            ? "day"
            : column.kind().equals(new Kind.Words(true)) ? "lines" : "text";
    return new Box(
        column.name(),
        Pages.say(column.label()),
        Pages.say(column.help()),
        type,
        typed.getOrDefault(column.name(), ""),
        List.of());
  }
}
