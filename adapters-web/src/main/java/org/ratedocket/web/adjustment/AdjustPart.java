package org.ratedocket.web.adjustment;

import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratedocket.application.adjustment.InputWords;
import org.ratedocket.domain.adjustment.Amended;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.page.Pages;

/**
 * What one part of the adjustment form is about. An adjustment can have several.
 *
 * @param name of a section or a table
 * @param row its number; for a new row, the number that it will have
 */
record AdjustPart(Kind kind, String name, int row) {
  private static final Pattern CODE = Pattern.compile("(\\w+):([^:]+):(\\d{1,9})");

  enum Kind {
    /** All of a section's single values, as those that must change together stand together. */
    FIELDS,
    ROW,
    NEW_ROW
  }

  /** The part that holds an input. A table without a row stands for a new row in it. */
  static AdjustPart holding(Form form, String input, int row) {
    if (form.table(input).isPresent()) {
      return new AdjustPart(row == 0 ? Kind.NEW_ROW : Kind.ROW, input, row);
    }
    return form.sections().stream()
        .filter(section -> section.holds(Place.of(input)))
        .map(section -> new AdjustPart(Kind.FIELDS, section.name(), 0))
        .findFirst()
        .orElseThrow(NotFoundException::new);
  }

  static Optional<AdjustPart> read(String code) {
    Matcher parts = CODE.matcher(code);
    return parts.matches()
        ? Codes.find(Kind.class, parts.group(1))
            .map(kind -> new AdjustPart(kind, parts.group(2), Integer.parseInt(parts.group(3))))
        : Optional.empty();
  }

  String code() {
    return Codes.of(kind) + ":" + name + ":" + row;
  }

  boolean isIn(Form form, Amended inputs) {
    return switch (kind) {
      case FIELDS -> form.section(name).isPresent();
      case ROW -> form.table(name).isPresent() && inputs.row(name, row).isPresent();
      case NEW_ROW -> form.table(name).isPresent();
    };
  }

  List<Field<?>> fields(FilingType type) {
    Form form = type.calculator().form();
    if (kind != Kind.FIELDS) {
      return form.table(name).orElseThrow().columns();
    }
    return form.section(name).orElseThrow().items().stream()
        .filter(item -> item instanceof Field<?> && !item.name().equals(type.periodField().name()))
        .<Field<?>>map(item -> (Field<?>) item)
        .toList();
  }

  Place place(Field<?> field) {
    return kind == Kind.FIELDS ? field.place() : new Place(name, row, field.name());
  }

  String title(Form form, Amended inputs) {
    return switch (kind) {
      case FIELDS -> Pages.say(form.section(name).orElseThrow().title());
      case ROW ->
          new InputWords(form)
              .where(new Place(name, row, null), inputs.row(name, row).orElseThrow());
      case NEW_ROW -> Pages.word("newRowIn", form.table(name).orElseThrow().label());
    };
  }
}
