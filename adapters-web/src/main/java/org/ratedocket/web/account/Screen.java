package org.ratedocket.web.account;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.web.letter.Pdf;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Grid;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/**
 * A page of facts, tables and small forms, in that order. It prints without its links and forms.
 */
public record Screen(
    String title,
    List<Link> links,
    List<Fact> facts,
    List<Grid> grids,
    List<String> notes,
    List<Asking> forms) {
  /** The value may have several lines. */
  public record Fact(String label, String value, @Nullable String href) {}

  /** One control; its type is one that the tag {@code box} knows. */
  public record Box(String id, String label, String hint, String type, String value) {}

  /** A form that is sent with a button. */
  public record Asking(String title, String lead, String action, List<Box> boxes, boolean upload) {
    static Asking of(String title, String action, Table table, Map<String, String> typed) {
      return new Asking(
          title,
          "",
          action,
          table.columns().stream().map(column -> box(column, typed)).toList(),
          false);
    }

    static Asking file(String title, String action, Table table) {
      String hint =
          Pages.word("accountFileHint", table.columns().stream().map(Field::label).toList());
      return new Asking(
          title,
          "",
          action,
          List.of(new Box("file", Pages.word("accountFile"), hint, "file", "")),
          true);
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
          typed.getOrDefault(column.name(), ""));
    }
  }

  @CheckedTemplate(basePath = "account")
  static class Templates {
    static native TemplateInstance screen(Screen screen, Complaints complaints);

    static native TemplateInstance print(Screen screen);
  }

  static Screen titled(String title) {
    return new Screen(
        title,
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  Screen link(String text, String href) {
    links.add(new Link(text, href));
    return this;
  }

  /** Left out if the value is missing or empty. */
  Screen fact(String label, @Nullable Object value) {
    if (value != null && !Pages.say(value).isEmpty()) {
      facts.add(new Fact(label, Pages.say(value), null));
    }
    return this;
  }

  /** Left out if it has no rows. Each row holds cells, or values to be worded. */
  <T> Screen table(String label, List<String> heads, List<T> items, Function<T, List<Object>> row) {
    return paged(label, heads, items, row, new Window(0, items.size(), items.size()), null);
  }

  /** The items are those within the window. */
  <T> Screen paged(
      String label,
      List<String> heads,
      List<T> items,
      Function<T, List<Object>> row,
      Window window,
      @Nullable String href) {
    List<List<Grid.Cell>> rows =
        items.stream().map(item -> row.apply(item).stream().map(Screen::cell).toList()).toList();
    if (!rows.isEmpty()) {
      List<Grid.Cell> tops =
          IntStream.range(0, heads.size())
              .mapToObj(
                  at ->
                      new Grid.Cell(
                          heads.get(at),
                          rows.stream().anyMatch(cells -> cells.get(at).numeric()),
                          null))
              .toList();
      grids.add(new Grid(label, tops, rows, window, href));
    }
    return this;
  }

  Screen orElse(String nothing) {
    if (grids.isEmpty()) {
      notes.add(nothing);
    }
    return this;
  }

  Response show(Complaints complaints) {
    return Pages.show(complaints.status(), Templates.screen(this, complaints));
  }

  byte[] pdf() {
    return Pdf.of(Templates.print(this));
  }

  /**
   * Does what a form asks and goes where that leads, or shows the form again with what is wrong.
   */
  static Response after(Supplier<String> act, Supplier<Screen> again) {
    try {
      return Pages.goTo(act.get());
    } catch (Refusal refusal) {
      return again.get().show(Complaints.of(refusal));
    } catch (Declined declined) {
      Complaints complaints = Complaints.of(declined, null);
      return again.get().show(complaints);
    }
  }

  static Map<String, String> typed(Table table, MultivaluedMap<String, String> form) {
    return table.columns().stream()
        .collect(
            Collectors.toMap(
                Field::name, column -> requireNonNullElse(form.getFirst(column.name()), "")));
  }

  static List<String> heads(String... keys) {
    return Stream.of(keys).map(key -> Pages.word(key)).toList();
  }

  static Grid.Cell to(String text, String href) {
    return new Grid.Cell(text, false, href);
  }

  static Grid.Cell money(BigDecimal amount, String currency) {
    return new Grid.Cell(Wording.withUnit(Pages.say(amount), currency), true, null);
  }

  private static Grid.Cell cell(Object value) {
    return value instanceof Grid.Cell cell
        ? cell
        : new Grid.Cell(Pages.say(value), value instanceof Number, null);
  }
}
