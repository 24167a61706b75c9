package org.ratedocket.web.adjustment;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.core.MultivaluedMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ratedocket.application.adjustment.InputWords;
import org.ratedocket.application.calculation.Places;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.filing.AdjustedView;
import org.ratedocket.application.filing.Adjusting;
import org.ratedocket.application.wording.Notation;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.adjustment.Amended;
import org.ratedocket.domain.adjustment.Amending;
import org.ratedocket.domain.comparison.Sameness;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Amendment;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Fault;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Section;
import org.ratedocket.domain.form.Table;
import org.ratedocket.web.json.ProblemJson;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.report.Answers;

/** The form for one adjustment, with whatever has been typed into it. */
public final class AdjustForm {
  /** A longer table's rows are picked by their number. */
  private static final int MOST_ROWS_OFFERED = 60;

  /**
   * The boxes of a section's fields or of a row; {@code removal} is empty if it cannot be removed.
   */
  public record Group(
      String code, String title, List<Box> boxes, String removal, boolean removed) {}

  /**
   * One value to type or choose.
   *
   * @param was what the box held at first, so that only what the analyst changed is adjusted
   */
  public record Box(
      String id, Term term, String value, String was, String hint, String blank, boolean prose) {}

  private final AdjustedView view;
  private final Amended inputs;
  private final MultivaluedMap<String, String> posted;
  private final List<AdjustPart> parts = new ArrayList<>();

  AdjustForm(AdjustedView view, MultivaluedMap<String, String> posted) {
    this.view = view;
    this.inputs = view.inputs();
    this.posted = posted;
    posted.getOrDefault("part", List.of()).stream()
        .flatMap(code -> AdjustPart.read(code).stream())
        .filter(part -> part.isIn(view.form(), inputs))
        .distinct()
        .forEach(parts::add);
  }

  /** False if there is no such part. A new row is given the next free number. */
  boolean add(AdjustPart part) {
    if (!part.isIn(view.form(), inputs)) {
      return false;
    } else if (part.kind() == AdjustPart.Kind.NEW_ROW) {
      int last =
          parts.stream()
              .filter(other -> other.name().equals(part.name()))
              .mapToInt(AdjustPart::row)
              .max()
              .orElse(0);
      parts.add(
          new AdjustPart(
              part.kind(), part.name(), Math.max(last, inputs.lastRow(part.name())) + 1));
    } else if (!parts.contains(part)) {
      parts.add(part);
    }
    return true;
  }

  List<Amendment> amendments() {
    List<Amendment> amendments = new ArrayList<>();
    for (AdjustPart part : parts) {
      Map<String, String> cells = new HashMap<>();
      List<Amendment> sets = new ArrayList<>();
      for (Field<?> field : part.fields(view.filing().type())) {
        Box box = box(part, field);
        String value = Notation.current().stored(field.kind(), box.value());
        if (!Sameness.same(field, box.was(), value)) {
          cells.put(field.name(), value);
          sets.add(Amendment.set(part.place(field), value));
        }
      }
      if (isRemoved(part)) {
        amendments.add(Amendment.removeRow(part.name(), part.row()));
      } else if (part.kind() != AdjustPart.Kind.NEW_ROW) {
        amendments.addAll(sets);
      } else if (!cells.isEmpty()) {
        amendments.add(Amendment.addRow(part.name(), cells));
      }
    }
    return amendments;
  }

  /** Each fault leads to its box. One about an input that is not on the form names its place. */
  Complaints complaints(Refusal refusal) {
    Set<String> ids =
        groups().stream()
            .flatMap(group -> group.boxes().stream())
            .map(Box::id)
            .collect(Collectors.toSet());
    List<Link> summary = new ArrayList<>();
    for (Fault fault : refusal.faults()) {
      Place place = fault.place();
      if (Adjusting.REASON.equals(place) || Amending.AMENDMENTS.equals(place)) {
        summary.add(
            new Link(Pages.say(fault.cause()), Adjusting.REASON.equals(place) ? "#reason" : null));
      } else {
        summary.add(
            new Link(
                Pages.say(Places.describe(view.form(), fault)),
                place != null && ids.contains(id(place)) ? "#" + id(place) : null));
      }
    }
    return new Complaints(ProblemJson.UNPROCESSABLE, summary);
  }

  public List<Group> groups() {
    return parts.stream()
        .map(
            part ->
                new Group(
                    part.code(),
                    part.title(view.form(), inputs),
                    part.fields(view.filing().type()).stream()
                        .map(field -> box(part, field))
                        .toList(),
                    part.kind() == AdjustPart.Kind.ROW ? removal(part) : "",
                    isRemoved(part)))
        .toList();
  }

  /** What else can be brought into this adjustment. */
  public List<Term.Option> others() {
    Form form = view.form();
    List<Term.Option> options = new ArrayList<>();
    Consumer<AdjustPart> offer =
        part -> {
          if (!parts.contains(part) && !part.fields(view.filing().type()).isEmpty()) {
            options.add(new Term.Option(part.code(), part.title(form, inputs)));
          }
        };
    for (Section section : form.sections()) {
      offer.accept(new AdjustPart(AdjustPart.Kind.FIELDS, section.name(), 0));
      for (Item item : section.items()) {
        if (isLong(item)) {
          options.add(
              new Term.Option(
                  new AdjustPart(AdjustPart.Kind.ROW, item.name(), 0).code(),
                  Pages.word("rowByNumberIn", item.label())));
        } else {
          inputs
              .rows(item.name())
              .keySet()
              .forEach(row -> offer.accept(new AdjustPart(AdjustPart.Kind.ROW, item.name(), row)));
        }
        if (item instanceof Table) {
          offer.accept(new AdjustPart(AdjustPart.Kind.NEW_ROW, item.name(), 0));
        }
      }
    }
    return options;
  }

  public boolean asksRowNumber() {
    return view.form().items().stream().anyMatch(this::isLong);
  }

  public String typed(String name) {
    return requireNonNullElse(posted.getFirst(name), "");
  }

  private boolean isLong(Item item) {
    return inputs.lastRow(item.name()) > MOST_ROWS_OFFERED;
  }

  private boolean isRemoved(AdjustPart part) {
    return part.kind() == AdjustPart.Kind.ROW && posted.containsKey(removal(part));
  }

  private Box box(AdjustPart part, Field<?> field) {
    Place place = part.place(field);
    String id = id(place);
    boolean isNew = part.kind() == AdjustPart.Kind.NEW_ROW;
    String was =
        isNew
            ? ""
            : requireNonNullElse(posted.getFirst("was-" + id), inputs.text(place).orElse(""));
    String filed =
        new InputWords(view.form())
            .at(place, Amended.from(view.version().entries()))
            .map(value -> Pages.word("filedAs", value))
            .orElse(Pages.word("notFiled"));
    return new Box(
        id,
        Term.of(field, Wording.READER),
        Notation.current()
            .typed(
                field.kind(),
                posted.containsKey(id)
                    ? Notation.of(posted.getFirst("notation")).stored(field.kind(), typed(id))
                    : was),
        was,
        (isNew ? "" : filed + " ")
            + (field.kind() instanceof Calendar<?> calendar ? Pages.say(calendar.hint()) : ""),
        field.fallback() == null ? "" : Answers.byDefault(field),
        // A box of one line would drop line breaks, and so change the text unasked.
        was.contains("\n") || (field.kind() instanceof Kind.Words words && words.prose()));
  }

  private static String removal(AdjustPart part) {
    return "remove-" + part.name() + "-" + part.row();
  }

  private static String id(Place place) {
    return "in-"
        + place.input()
        + (place.row() == 0 ? "" : "-" + place.row() + "-" + place.column());
  }
}
